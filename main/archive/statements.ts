/** As much of a `Connection` as a migration's code may use. A connection runs the migrations, so they cannot import it. */
export interface Statements {
  get<Row>(sql: string, ...values: unknown[]): Row | undefined;
  all<Row>(sql: string, ...values: unknown[]): Row[];
  value<Value>(sql: string, ...values: unknown[]): Value | undefined;
  run(sql: string, ...values: unknown[]): void;
  defer(work: () => void): void;
}
