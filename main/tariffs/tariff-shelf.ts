import type { ProductSummary } from '../../shared/rating/api.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import type { Tariff } from '../rating/tariff.ts';
import { compileTariff } from './compile/compile-tariff.ts';
import { bundledProducts, readBundled } from './shelf/bundled-editions.ts';
import { byPrecedence, inForceOn, type ShelvedEdition } from './shelf/edition-order.ts';
import { InstalledEditions, type InstalledEdition, type InstalledFile } from './shelf/installed-editions.ts';
import { noEdition, notCompiled, unknownProduct } from './shelf/shelf-errors.ts';

/** How long a look at the data folder is good for: less than another process takes to install an edition and say so. */
const FRESH_MS = 10;

export interface ProductShelf {
  /** In order of precedence. */
  editions: ShelvedEdition[];
  /** Installed files that cannot be read. While there is one, the product is not priced. */
  faults: { path: string; error: UserError }[];
}

/** Every edition that this PC can price by: those that came with the program and those installed in the data folder. */
export class TariffShelf {
  readonly dataFolder: string;
  readonly #installed: InstalledEditions;
  /** By path, or by product if bundled. An edition never changes, so each is read once. */
  readonly #read = new Map<string, ShelvedEdition>();
  readonly #compiled = new Map<string, Tariff>();
  readonly #shelves = new Map<string, ProductShelf>();
  #bundled: string[] | undefined;
  #files: InstalledFile[] = [];
  #productIds: string[] = [];
  #lookedAt = -Infinity;

  constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
    this.#installed = new InstalledEditions(dataFolder);
  }

  productIds(): string[] {
    if (performance.now() - this.#lookedAt > FRESH_MS) {
      this.#bundled ??= bundledProducts().sort();
      this.#files = this.#installed.list();
      this.#productIds = [...new Set([...this.#bundled, ...this.#files.map(({ product }) => product).sort()])];
      this.#shelves.clear();
      this.#lookedAt = performance.now();
    }
    return this.#productIds;
  }

  products(): ProductSummary[] {
    return this.productIds().flatMap((product) => {
      const { editions } = this.shelfOf(product);
      const latest = editions.at(-1)?.definition;
      if (!latest) return [];
      const refs = editions.map(({ fingerprint, definition: { edition, effectiveFrom } }) => ({
        product,
        edition,
        fingerprint,
        effectiveFrom,
      }));
      return { product, title: latest.title, summary: latest.summary, editions: refs };
    });
  }

  /** Throws `unknown-product`. */
  shelfOf(product: string): ProductShelf {
    const known = this.productIds();
    let shelf = this.#shelves.get(product);
    if (shelf) return shelf;
    if (!known.includes(product)) throw unknownProduct(product, known);
    shelf = this.#look(product);
    this.#shelves.set(product, shelf);
    return shelf;
  }

  /** The edition that prices a term starting on an ISO date. */
  inForce(product: string, date: string): Tariff {
    const { editions, faults } = this.shelfOf(product);
    if (faults[0]) throw faults[0].error;
    const edition = inForceOn(editions, date);
    if (edition) return this.compiled(edition);
    throw editions[0] ? noEdition(editions[0].definition, date) : unknownProduct(product, this.productIds());
  }

  find(fingerprint: string): Tariff | undefined {
    const edition = this.edition(fingerprint);
    return edition && this.compiled(edition);
  }

  edition(fingerprint: string): ShelvedEdition | undefined {
    for (const product of this.productIds()) {
      const edition = this.shelfOf(product).editions.find((shelved) => shelved.fingerprint === fingerprint);
      if (edition) return edition;
    }
    return undefined;
  }

  compiled({ definition, source, fingerprint }: ShelvedEdition): Tariff {
    const known = this.#compiled.get(fingerprint);
    if (known) return known;
    const { tariff, problems } = compileTariff(definition, source, fingerprint);
    if (!tariff) throw notCompiled(definition, problems.find(({ severity }) => severity === 'error')?.text);
    this.#compiled.set(fingerprint, tariff);
    return tariff;
  }

  /** Stores an edition that the caller has checked. `record` runs just before it takes effect, and can stop it. */
  async put(edition: InstalledEdition, record: () => Promise<void>): Promise<void> {
    await this.#installed.write(edition, record);
    this.#read.delete(this.#installed.pathFor(edition));
    this.#lookedAt = -Infinity;
  }

  #look(product: string): ProductShelf {
    const shelf: ProductShelf = { editions: [], faults: [] };
    const take = (key: string, read: () => ShelvedEdition): void => {
      const edition = this.#read.get(key) ?? read();
      this.#read.set(key, edition);
      shelf.editions.push(edition);
    };
    if (this.#bundled?.includes(product)) take(product, () => readBundled(product));
    for (const { path } of this.#files.filter((file) => file.product === product)) {
      try {
        take(path, () => this.#installed.read(path));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        shelf.faults.push({ path, error });
      }
    }
    shelf.editions.sort(byPrecedence);
    return shelf;
  }
}
