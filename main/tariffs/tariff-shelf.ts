import type { ProductSummary } from '../../shared/rating/api.ts';
import { hasSumInsured } from '../../shared/tariffs/traits.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import type { Tariff } from '../rating/tariff.ts';
import { compileTariff } from './compile/compile-tariff.ts';
import { bundledFiles, bundledProducts, readBundled, type BundledFile } from './shelf/bundled-editions.ts';
import { byPrecedence, inForceOn, type ShelvedEdition } from './shelf/edition-order.ts';
import { InstalledEditions, type InstalledEdition, type InstalledFile } from './shelf/installed-editions.ts';
import { allWithdrawn, noEdition, notCompiled, unknownProduct } from './shelf/shelf-errors.ts';

/** How long a look at the data folder is good for: less than another process takes to install an edition and say so. */
const FRESH_MS = 10;

export interface ProductShelf {
  /** In order of precedence. */
  editions: ShelvedEdition[];
  /** They price no new quote, but are known for the sheets that they priced. */
  withdrawn: ShelvedEdition[];
  /** Installed files that cannot be read. While there is one, the product is not priced. */
  faults: { path: string; error: UserError }[];
}

/** Every edition that this PC can price by: those that came with the program and those installed in the data folder. */
export class TariffShelf {
  readonly dataFolder: string;
  readonly #installed: InstalledEditions;
  /** By path, or by name if bundled. An edition never changes, so each is read once. */
  readonly #read = new Map<string, ShelvedEdition>();
  readonly #compiled = new Map<string, Tariff>();
  readonly #shelves = new Map<string, ProductShelf>();
  #bundled: BundledFile[] = [];
  #files: InstalledFile[] = [];
  #productIds: string[] = [];
  #lookedAt = -Infinity;

  constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
    this.#installed = new InstalledEditions(dataFolder);
  }

  /** Those that can be priced. */
  productIds(): string[] {
    if (performance.now() - this.#lookedAt > FRESH_MS) {
      if (this.#bundled.length === 0) this.#bundled = bundledFiles();
      this.#files = this.#installed.list();
      this.#productIds = this.#productsOf(this.#files.filter(({ withdrawn }) => !withdrawn));
      this.#shelves.clear();
      this.#lookedAt = performance.now();
    }
    return this.#productIds;
  }

  /** With those whose every edition is withdrawn. */
  allProductIds(): string[] {
    this.productIds();
    return this.#productsOf(this.#files);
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
      const summary: ProductSummary = { product, title: latest.title, summary: latest.summary, editions: refs };
      return hasSumInsured(latest) ? summary : { ...summary, noSumInsured: true };
    });
  }

  /** Throws `unknown-product`. */
  shelfOf(product: string): ProductShelf {
    const known = this.productIds();
    let shelf = this.#shelves.get(product);
    if (shelf) return shelf;
    if (!this.#productsOf(this.#files).includes(product)) throw unknownProduct(product, known);
    shelf = this.#look(product);
    this.#shelves.set(product, shelf);
    return shelf;
  }

  /** The edition that prices a term starting on an ISO date. */
  inForce(product: string, date: string): Tariff {
    const { editions, withdrawn, faults } = this.shelfOf(product);
    if (faults[0]) throw faults[0].error;
    const edition = inForceOn(editions, date);
    if (edition) return this.compiled(edition);
    if (!editions[0] && withdrawn[0]) throw allWithdrawn(withdrawn[0].definition);
    throw editions[0] ? noEdition(editions[0].definition, date) : unknownProduct(product, this.productIds());
  }

  find(fingerprint: string): Tariff | undefined {
    const edition = this.edition(fingerprint);
    return edition && this.compiled(edition);
  }

  edition(fingerprint: string): ShelvedEdition | undefined {
    for (const product of this.allProductIds()) {
      const { editions, withdrawn } = this.shelfOf(product);
      const edition = [...editions, ...withdrawn].find((shelved) => shelved.fingerprint === fingerprint);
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

  installedFiles(product: string): InstalledFile[] {
    this.productIds();
    return this.#files.filter((file) => file.product === product);
  }

  /** `record` is as for `put`. */
  async withdraw({ path }: InstalledFile, record: () => Promise<void>): Promise<void> {
    await this.#installed.withdraw(path, record);
    this.#lookedAt = -Infinity;
  }

  #productsOf(files: InstalledFile[]): string[] {
    return [...new Set([...bundledProducts(this.#bundled), ...files.map(({ product }) => product).sort()])];
  }

  #look(product: string): ProductShelf {
    const shelf: ProductShelf = { editions: [], withdrawn: [], faults: [] };
    const take = (key: string, read: () => ShelvedEdition, among = shelf.editions): void => {
      const edition = this.#read.get(key) ?? read();
      this.#read.set(key, edition);
      among.push(edition);
    };
    for (const file of this.#bundled) if (file.product === product) take(file.name, () => readBundled(file));
    for (const { path, withdrawn } of this.#files.filter((file) => file.product === product)) {
      try {
        take(path, () => this.#installed.read(path), withdrawn ? shelf.withdrawn : shelf.editions);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        if (!withdrawn) shelf.faults.push({ path, error });
      }
    }
    shelf.editions.sort(byPrecedence);
    return shelf;
  }
}
