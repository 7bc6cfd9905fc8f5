appId: app.tarifnik.workstation
directories:
  output: release
  buildResources: resources/icons
# No update server: the app never uses the network.
publish: null
extraMetadata:
  # A deb must name a home page, and the product has none.
  homepage: https://tarifnik.invalid

files:
  - dist/{main,preload,renderer,tariffs}/**
  - resources/**
  - '!resources/icons/icon.ico'
  - '!resources/installer{,/**}'
  # Electron is the desktop app's Node.
  - '!node_modules/node-{linux,win}-*{,/**}'
  - '!node_modules/better-sqlite3/{deps,src,build}{,/**}'
  - '!node_modules/better-sqlite3/prebuilds/{darwin-*,linuxmusl-*,*-arm64.node}'
  # It needs a newer glibc than the minimum. `linux.files` puts our own build in its place.
  - '!node_modules/better-sqlite3/prebuilds/linux-x64.node'
  # Source maps, and builds for browsers.
  - '!**/*.map'
  - '!node_modules/pdfmake/build{,/**}'
  - '!node_modules/@imagemagick/magick-wasm/dist/{x64{,/**},index.umd.cjs}'
asarUnpack: [node_modules/better-sqlite3/prebuilds/*, dist/linux/*]
beforePack: ./scripts/before-pack.js
# SQLite's binaries use Node-API, so Electron loads them as they are.
npmRebuild: false
electronLanguages: [en-US, ru]

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  loadBrowserProcessSpecificV8Snapshot: false
  grantFileProtocolExtraPrivileges: false
  # The app sets no cookie, and on Linux this would ask the user to unlock a keyring.
  enableCookieEncryption: false

win:
  icon: resources/icons/icon.ico
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
nsis:
  artifactName: Tarifnik-${version}-setup.${ext}
  # For this user alone, with no administrator. `/S` installs silently.
  oneClick: true
  perMachine: false
  include: resources/installer/sandbox-access.nsh
  packElevateHelper: false
  deleteAppDataOnUninstall: false
  differentialPackage: false
  installerLanguages: [en_US, ru_RU]
portable:
  artifactName: Tarifnik-${version}-portable.${ext}
  requestExecutionLevel: user
  # A folder for each launch, or a second launch would delete the files of the first.
  unpackDirName: true

linux:
  icon: resources/icons/icon.png
  # `tarifnik` is the command line's name.
  executableName: tarifnik-desktop
  category: Office
  maintainer: Tarifnik
  syncDesktopName: true
  files:
    - { from: dist/linux, to: node_modules/better-sqlite3/prebuilds }
  target:
    - { target: AppImage, arch: x64 }
    - { target: deb, arch: x64 }
  desktop:
    entry:
      Name[ru]: Тарифник
      Comment[ru]: Рабочее место андеррайтера
deb:
  # `depends` would replace electron-builder's own list. A test holds this to shared/diagnostics/minimum-systems.json.
  fpm: [--depends, libc6 (>= 2.28)]
appImage:
  # The default is --no-sandbox.
  executableArgs: []
