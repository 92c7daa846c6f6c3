import { defineConfig } from 'prisma/config';

// DATABASE_URL matters only to Prisma's own tools, such as `prisma studio`.
export default defineConfig({
  schema: 'prisma/schema',
  migrations: { path: 'prisma/migrations' },
  datasource: { url: process.env.DATABASE_URL },
});
