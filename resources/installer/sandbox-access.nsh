# Chromium's sandboxed processes run as ALL RESTRICTED APPLICATION PACKAGES (S-1-15-2-2), and die with 0x80000003 if
# they cannot read the program. Program Files lets them; a user's own folders may not (electron/electron#51761).
# The right is to read and run, on the program's folder alone. The data folder is elsewhere.
!macro customInstall
  # By its number, because the group's name is translated. The files inherit the right from the folder.
  nsExec::ExecToLog '"$SYSDIR\icacls.exe" "$INSTDIR" /grant *S-1-15-2-2:(OI)(CI)(RX)'
  # Most PCs run the program without it, so a failure does not stop the installation.
  Pop $0
!macroend
