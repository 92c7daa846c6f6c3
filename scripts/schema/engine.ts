import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import type pg from 'pg';

export interface SchemaFile {
  path: string;
  content: string;
}

interface Bindings {
  SchemaEngine: typeof SchemaEngine;
  __wbg_set_wasm(exports: unknown): void;
}

// Node has WebAssembly, but its types come only with the browser's library.
declare const WebAssembly: {
  instantiate(
    bytes: Buffer,
    imports: object,
  ): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

const BINDINGS = '@prisma/schema-engine-wasm/schema_engine_bg';
let loaded: Promise<Bindings> | undefined;

async function loadBindings(): Promise<Bindings> {
  const bindings = (await import(BINDINGS)) as Bindings;
  const bytes = readFileSync(
    createRequire(import.meta.url)
      .resolve(BINDINGS)
      .replace(/\.js$/, '.wasm'),
  );
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings;
}

/** The engine reads catalog columns of type "char", which the adapter cannot map by itself. */
function catalogAdapter(pool: pg.Pool): PrismaPg {
  const [CHAR, TEXT] = [18, 25];
  let charColumns: number[] = [];
  const query = pool.query.bind(pool);
  pool.query = (async (config: pg.QueryConfig, values: unknown[]) => {
    const result = await query(config, values);
    charColumns = result.fields.flatMap((field, column) => (field.dataTypeID === CHAR ? [column] : []));
    for (const column of charColumns) result.fields[column]!.dataTypeID = TEXT;
    return result;
  }) as typeof pool.query;

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (sql) => {
      const result = await queryRaw(sql);
      for (const column of charColumns) result.columnTypes[column] = ColumnTypeEnum.Character;
      return result;
    };
    return adapter;
  };
  return factory;
}

/** Prisma's schema engine as WebAssembly: its command line would download a binary instead. */
export async function openSchemaEngine(pool: pg.Pool, files: SchemaFile[]): Promise<SchemaEngine> {
  const bindings = await (loaded ??= loadBindings());
  return bindings.SchemaEngine.new(
    { datamodels: files.map(({ path, content }) => [path, content]) },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool)),
  );
}
