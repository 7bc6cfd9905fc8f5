export class KeyStore {
  readonly dataFolder: string;

  constructor(dataFolder: string, lockAfterMinutes: () => number) {
    this.dataFolder = dataFolder;
    void lockAfterMinutes;
  }
}
