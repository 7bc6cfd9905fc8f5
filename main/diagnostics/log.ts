export class Log {
  readonly dataFolder: string;

  constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
  }

  bug(error: unknown): void {
    console.error(error);
  }
}
