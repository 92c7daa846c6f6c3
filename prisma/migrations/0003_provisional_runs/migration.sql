-- CreateEnum
CREATE TYPE "ForecastStatus" AS ENUM ('PENDING', 'DONE', 'FAILED');

-- AlterEnum
ALTER TYPE "AllocationBasis" ADD VALUE 'NOMINAL';

-- AlterTable
ALTER TABLE "Run" ADD COLUMN "forecastStatus" "ForecastStatus",
ADD COLUMN "provisional" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN "seed" INTEGER NOT NULL DEFAULT 1;

-- CreateTable
CREATE TABLE "SavingSources" (
    "runId" TEXT NOT NULL,
    "basis" "AllocationBasis" NOT NULL,
    "carrier" TEXT NOT NULL,
    "document" JSONB NOT NULL,

    CONSTRAINT "SavingSources_pkey" PRIMARY KEY ("runId","basis","carrier")
);

-- CreateIndex
CREATE INDEX "Run_forecastStatus_idx" ON "Run"("forecastStatus");

-- AddForeignKey
ALTER TABLE "SavingSources" ADD CONSTRAINT "SavingSources_runId_basis_fkey" FOREIGN KEY ("runId", "basis") REFERENCES "Allocation"("runId", "basis") ON DELETE CASCADE ON UPDATE CASCADE;

-- A finished run is provisional if its shares rest on a coalition that was never solved.
UPDATE "Run" run SET provisional = true
WHERE status = 'DONE'
  AND EXISTS (SELECT FROM "Coalition" WHERE "runId" = run.id AND solves = 0 AND NOT proven);

-- A statement has its own copy of the terms. Its figures stay as they were issued.
UPDATE "Statement" statement SET document = jsonb_set(document, '{terms,provisional}', to_jsonb(run.provisional))
FROM "Settlement" settlement JOIN "Run" run ON run.id = settlement."runId"
WHERE settlement.id = statement."settlementId";

-- Plans that are still to be settled get their forecast from the first worker that starts.
UPDATE "Run" SET "forecastStatus" = 'PENDING'
WHERE id IN (SELECT "publishedRunId" FROM "Round" WHERE state = 'PUBLISHED');
