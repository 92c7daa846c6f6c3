-- CreateEnum
CREATE TYPE "SharingRule" AS ENUM ('equal', 'investment', 'proportional', 'shapley', 'nucleolus', 'equalProfit');

-- CreateEnum
CREATE TYPE "Audience" AS ENUM ('MEMBERS', 'CARRIER', 'COORDINATORS');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('COORDINATOR', 'CARRIER');

-- CreateEnum
CREATE TYPE "Volumes" AS ENUM ('NOMINAL', 'WORST_CASE', 'ACTUAL');

-- CreateEnum
CREATE TYPE "RoundState" AS ENUM ('OPEN', 'PUBLISHED', 'SETTLED');

-- CreateEnum
CREATE TYPE "RunStatus" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'CANCELLED', 'FAILED');

-- CreateEnum
CREATE TYPE "TaskState" AS ENUM ('IDLE', 'WAITING', 'QUEUED', 'SOLVING');

-- CreateEnum
CREATE TYPE "AllocationBasis" AS ENUM ('WORST_CASE', 'ACTUAL');

-- CreateEnum
CREATE TYPE "SettlementStatus" AS ENUM ('SETTLING', 'SETTLED', 'FAILED');

-- CreateEnum
CREATE TYPE "StudyKind" AS ENUM ('COLLABORATION', 'ROBUSTNESS_BY_DEVIATION', 'ROBUSTNESS_BY_BUDGET', 'SIMULATION');

-- CreateEnum
CREATE TYPE "StudyStatus" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'CANCELLED', 'FAILED');

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT,
    "oidcIdentity" TEXT,
    "mayCreateAlliances" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PasswordReset" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PasswordReset_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SetupLink" (
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "usedAt" TIMESTAMPTZ(3),

    CONSTRAINT "SetupLink_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "InstallationValue" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "InstallationValue_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "AttemptCount" (
    "key" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "resetsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AttemptCount_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Alliance" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "freightUnit" TEXT NOT NULL,
    "sharingRule" "SharingRule" NOT NULL DEFAULT 'nucleolus',
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "periods" INTEGER NOT NULL,
    "periodHours" DOUBLE PRECISION NOT NULL,
    "firstWeekday" INTEGER NOT NULL,
    "startTime" TEXT NOT NULL,
    "periodNames" TEXT[],
    "deriveLanes" BOOLEAN NOT NULL,
    "costPerTrip" DOUBLE PRECISION NOT NULL,
    "costPerKm" DOUBLE PRECISION NOT NULL,
    "handlingCostPerUnit" DOUBLE PRECISION NOT NULL,
    "unitCostPerKm" DOUBLE PRECISION NOT NULL,
    "speedKmh" DOUBLE PRECISION NOT NULL,
    "drivingHoursPerPeriod" DOUBLE PRECISION NOT NULL,
    "roadFactor" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Alliance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEvent" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "audience" "Audience" NOT NULL,
    "carrierId" TEXT,
    "actorId" TEXT,
    "actorName" TEXT NOT NULL,
    "viaToken" BOOLEAN NOT NULL,
    "action" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "subjectId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportMapping" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "carrierId" TEXT,
    "kind" TEXT NOT NULL,
    "mapping" JSONB NOT NULL,

    CONSTRAINT "ImportMapping_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Carrier" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT,
    "defaultDeviationRatio" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "defaultOutsourceCost" DOUBLE PRECISION,
    "version" INTEGER NOT NULL DEFAULT 1,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Carrier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "carrierId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "carrierId" TEXT,
    "email" TEXT,
    "tokenHash" TEXT NOT NULL,
    "invitedById" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "hint" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Terminal" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT,
    "lat" DOUBLE PRECISION,
    "lon" DOUBLE PRECISION,
    "parkingCost" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "storageCost" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "dockLimit" INTEGER,
    "addedByCarrierId" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Terminal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ServedTerminal" (
    "allianceId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "terminalId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,

    CONSTRAINT "ServedTerminal_pkey" PRIMARY KEY ("carrierId","terminalId")
);

-- CreateTable
CREATE TABLE "LaneOverride" (
    "allianceId" TEXT NOT NULL,
    "fromId" TEXT NOT NULL,
    "toId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "distanceKm" DOUBLE PRECISION,
    "periods" INTEGER,
    "fixedCost" DOUBLE PRECISION,
    "unitCost" DOUBLE PRECISION,
    "closed" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "LaneOverride_pkey" PRIMARY KEY ("fromId","toId")
);

-- CreateTable
CREATE TABLE "VehicleType" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "capacity" DOUBLE PRECISION NOT NULL,
    "count" INTEGER,
    "costFactor" DOUBLE PRECISION NOT NULL DEFAULT 1,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "VehicleType_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Plan" (
    "runId" TEXT NOT NULL,
    "document" JSONB NOT NULL,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("runId")
);

-- CreateTable
CREATE TABLE "LoadPlan" (
    "id" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "volumes" "Volumes" NOT NULL,
    "document" JSONB NOT NULL,

    CONSTRAINT "LoadPlan_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Round" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "startDate" TEXT NOT NULL,
    "state" "RoundState" NOT NULL DEFAULT 'OPEN',
    "budget" INTEGER,
    "violationProbability" DOUBLE PRECISION,
    "publishedRunId" TEXT,
    "publishedAt" TIMESTAMPTZ(3),
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Round_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Readiness" (
    "roundId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "readyAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Readiness_pkey" PRIMARY KEY ("roundId","carrierId")
);

-- CreateTable
CREATE TABLE "Order" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "position" SERIAL NOT NULL,
    "ref" TEXT NOT NULL,
    "fromId" TEXT NOT NULL,
    "toId" TEXT NOT NULL,
    "ready" INTEGER NOT NULL,
    "due" INTEGER NOT NULL,
    "volume" DOUBLE PRECISION NOT NULL,
    "deviation" DOUBLE PRECISION NOT NULL,
    "outsourceCost" DOUBLE PRECISION NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Order_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "note" TEXT,
    "status" "RunStatus" NOT NULL DEFAULT 'QUEUED',
    "failure" TEXT,
    "startedByName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "finishedAt" TIMESTAMPTZ(3),
    "members" TEXT[],
    "carrierIds" TEXT[],
    "rule" "SharingRule" NOT NULL,
    "currency" TEXT NOT NULL,
    "timeLimit" DOUBLE PRECISION NOT NULL,
    "gap" DOUBLE PRECISION NOT NULL,
    "budget" INTEGER NOT NULL,
    "violationProbability" DOUBLE PRECISION,
    "orderCount" INTEGER NOT NULL,
    "inputDigest" TEXT NOT NULL,
    "earlierRunId" TEXT,
    "wave" INTEGER NOT NULL DEFAULT -1,
    "stage" TEXT,
    "waveEndsAt" TIMESTAMPTZ(3),
    "endsAt" TIMESTAMPTZ(3),
    "servedAt" TIMESTAMPTZ(3),
    "stopRequestedAt" TIMESTAMPTZ(3),
    "cost" DOUBLE PRECISION,
    "lowerBound" DOUBLE PRECISION,

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RunSnapshot" (
    "runId" TEXT NOT NULL,
    "network" JSONB NOT NULL,
    "rowIds" JSONB NOT NULL,

    CONSTRAINT "RunSnapshot_pkey" PRIMARY KEY ("runId")
);

-- CreateTable
CREATE TABLE "Coalition" (
    "id" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "mask" INTEGER NOT NULL,
    "members" TEXT[],
    "size" INTEGER NOT NULL,
    "cost" DOUBLE PRECISION NOT NULL,
    "lowerBound" DOUBLE PRECISION NOT NULL,
    "proven" BOOLEAN NOT NULL DEFAULT false,
    "schedule" JSONB,
    "parts" INTEGER[],
    "solves" INTEGER NOT NULL DEFAULT 0,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "seconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "state" "TaskState" NOT NULL DEFAULT 'IDLE',
    "position" INTEGER NOT NULL DEFAULT 0,
    "weight" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "leastSeconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "stopWhen" JSONB,
    "lease" INTEGER NOT NULL DEFAULT 0,
    "workerId" TEXT,

    CONSTRAINT "Coalition_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RunBound" (
    "id" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,
    "cost" DOUBLE PRECISION NOT NULL,
    "lowerBound" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "RunBound_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RunResponse" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "accepted" BOOLEAN NOT NULL,
    "comment" TEXT,
    "respondedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RunResponse_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Worker" (
    "id" TEXT NOT NULL,
    "threads" INTEGER NOT NULL,
    "poolIds" TEXT[],
    "jobIds" TEXT[],
    "heartbeatAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Allocation" (
    "runId" TEXT NOT NULL,
    "basis" "AllocationBasis" NOT NULL,
    "summary" JSONB NOT NULL,
    "sharing" TEXT NOT NULL,

    CONSTRAINT "Allocation_pkey" PRIMARY KEY ("runId","basis")
);

-- CreateTable
CREATE TABLE "Actual" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "ref" TEXT NOT NULL,
    "volume" DOUBLE PRECISION,
    "version" INTEGER NOT NULL DEFAULT 1,

    CONSTRAINT "Actual_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Settlement" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "status" "SettlementStatus" NOT NULL DEFAULT 'SETTLING',
    "failure" TEXT,
    "request" INTEGER NOT NULL DEFAULT 1,
    "settledByName" TEXT NOT NULL,
    "settledAt" TIMESTAMPTZ(3),

    CONSTRAINT "Settlement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Statement" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "settlementId" TEXT NOT NULL,
    "carrierId" TEXT NOT NULL,
    "document" JSONB NOT NULL,
    "orders" JSONB NOT NULL,

    CONSTRAINT "Statement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Study" (
    "id" TEXT NOT NULL,
    "allianceId" TEXT NOT NULL,
    "runId" TEXT NOT NULL,
    "kind" "StudyKind" NOT NULL,
    "status" "StudyStatus" NOT NULL DEFAULT 'QUEUED',
    "settings" JSONB NOT NULL,
    "result" JSONB,
    "failure" TEXT,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "lease" INTEGER NOT NULL DEFAULT 0,
    "heartbeatAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "User_oidcIdentity_key" ON "User"("oidcIdentity");

-- CreateIndex
CREATE UNIQUE INDEX "Session_secretHash_key" ON "Session"("secretHash");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "PasswordReset_tokenHash_key" ON "PasswordReset"("tokenHash");

-- CreateIndex
CREATE INDEX "PasswordReset_userId_idx" ON "PasswordReset"("userId");

-- CreateIndex
CREATE INDEX "AttemptCount_resetsAt_idx" ON "AttemptCount"("resetsAt");

-- CreateIndex
CREATE INDEX "AuditEvent_allianceId_position_idx" ON "AuditEvent"("allianceId", "position");

-- CreateIndex
CREATE INDEX "ImportMapping_allianceId_kind_idx" ON "ImportMapping"("allianceId", "kind");

-- CreateIndex
CREATE UNIQUE INDEX "Carrier_allianceId_code_key" ON "Carrier"("allianceId", "code");

-- CreateIndex
CREATE INDEX "Membership_allianceId_idx" ON "Membership"("allianceId");

-- CreateIndex
CREATE UNIQUE INDEX "Membership_userId_allianceId_key" ON "Membership"("userId", "allianceId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_tokenHash_key" ON "Invitation"("tokenHash");

-- CreateIndex
CREATE INDEX "Invitation_allianceId_idx" ON "Invitation"("allianceId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_tokenHash_key" ON "ApiToken"("tokenHash");

-- CreateIndex
CREATE INDEX "ApiToken_userId_idx" ON "ApiToken"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Terminal_allianceId_code_key" ON "Terminal"("allianceId", "code");

-- CreateIndex
CREATE INDEX "ServedTerminal_allianceId_idx" ON "ServedTerminal"("allianceId");

-- CreateIndex
CREATE INDEX "ServedTerminal_terminalId_idx" ON "ServedTerminal"("terminalId");

-- CreateIndex
CREATE INDEX "LaneOverride_allianceId_idx" ON "LaneOverride"("allianceId");

-- CreateIndex
CREATE INDEX "LaneOverride_toId_idx" ON "LaneOverride"("toId");

-- CreateIndex
CREATE INDEX "VehicleType_allianceId_idx" ON "VehicleType"("allianceId");

-- CreateIndex
CREATE UNIQUE INDEX "VehicleType_carrierId_name_key" ON "VehicleType"("carrierId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "LoadPlan_runId_volumes_key" ON "LoadPlan"("runId", "volumes");

-- CreateIndex
CREATE UNIQUE INDEX "Round_publishedRunId_key" ON "Round"("publishedRunId");

-- CreateIndex
CREATE UNIQUE INDEX "Round_allianceId_name_key" ON "Round"("allianceId", "name");

-- CreateIndex
CREATE INDEX "Order_allianceId_idx" ON "Order"("allianceId");

-- CreateIndex
CREATE INDEX "Order_fromId_idx" ON "Order"("fromId");

-- CreateIndex
CREATE INDEX "Order_toId_idx" ON "Order"("toId");

-- CreateIndex
CREATE UNIQUE INDEX "Order_roundId_carrierId_ref_key" ON "Order"("roundId", "carrierId", "ref");

-- CreateIndex
CREATE INDEX "Run_allianceId_idx" ON "Run"("allianceId");

-- CreateIndex
CREATE INDEX "Run_status_idx" ON "Run"("status");

-- CreateIndex
CREATE UNIQUE INDEX "Run_roundId_number_key" ON "Run"("roundId", "number");

-- CreateIndex
CREATE INDEX "Coalition_runId_state_position_idx" ON "Coalition"("runId", "state", "position");

-- CreateIndex
CREATE UNIQUE INDEX "Coalition_runId_mask_key" ON "Coalition"("runId", "mask");

-- CreateIndex
CREATE INDEX "RunBound_runId_seconds_idx" ON "RunBound"("runId", "seconds");

-- CreateIndex
CREATE UNIQUE INDEX "RunResponse_runId_carrierId_key" ON "RunResponse"("runId", "carrierId");

-- CreateIndex
CREATE UNIQUE INDEX "Actual_roundId_carrierId_ref_key" ON "Actual"("roundId", "carrierId", "ref");

-- CreateIndex
CREATE UNIQUE INDEX "Settlement_roundId_key" ON "Settlement"("roundId");

-- CreateIndex
CREATE INDEX "Settlement_status_idx" ON "Settlement"("status");

-- CreateIndex
CREATE UNIQUE INDEX "Statement_settlementId_carrierId_key" ON "Statement"("settlementId", "carrierId");

-- CreateIndex
CREATE INDEX "Study_runId_idx" ON "Study"("runId");

-- CreateIndex
CREATE INDEX "Study_allianceId_status_idx" ON "Study"("allianceId", "status");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PasswordReset" ADD CONSTRAINT "PasswordReset_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditEvent" ADD CONSTRAINT "AuditEvent_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportMapping" ADD CONSTRAINT "ImportMapping_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportMapping" ADD CONSTRAINT "ImportMapping_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Carrier" ADD CONSTRAINT "Carrier_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Terminal" ADD CONSTRAINT "Terminal_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ServedTerminal" ADD CONSTRAINT "ServedTerminal_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ServedTerminal" ADD CONSTRAINT "ServedTerminal_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ServedTerminal" ADD CONSTRAINT "ServedTerminal_terminalId_fkey" FOREIGN KEY ("terminalId") REFERENCES "Terminal"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LaneOverride" ADD CONSTRAINT "LaneOverride_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LaneOverride" ADD CONSTRAINT "LaneOverride_fromId_fkey" FOREIGN KEY ("fromId") REFERENCES "Terminal"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LaneOverride" ADD CONSTRAINT "LaneOverride_toId_fkey" FOREIGN KEY ("toId") REFERENCES "Terminal"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VehicleType" ADD CONSTRAINT "VehicleType_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VehicleType" ADD CONSTRAINT "VehicleType_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LoadPlan" ADD CONSTRAINT "LoadPlan_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Plan"("runId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Round" ADD CONSTRAINT "Round_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Round" ADD CONSTRAINT "Round_publishedRunId_fkey" FOREIGN KEY ("publishedRunId") REFERENCES "Run"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Readiness" ADD CONSTRAINT "Readiness_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Readiness" ADD CONSTRAINT "Readiness_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_fromId_fkey" FOREIGN KEY ("fromId") REFERENCES "Terminal"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_toId_fkey" FOREIGN KEY ("toId") REFERENCES "Terminal"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunSnapshot" ADD CONSTRAINT "RunSnapshot_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Coalition" ADD CONSTRAINT "Coalition_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunBound" ADD CONSTRAINT "RunBound_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunResponse" ADD CONSTRAINT "RunResponse_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunResponse" ADD CONSTRAINT "RunResponse_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Actual" ADD CONSTRAINT "Actual_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Actual" ADD CONSTRAINT "Actual_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Settlement" ADD CONSTRAINT "Settlement_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_settlementId_fkey" FOREIGN KEY ("settlementId") REFERENCES "Settlement"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_carrierId_fkey" FOREIGN KEY ("carrierId") REFERENCES "Carrier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_allianceId_fkey" FOREIGN KEY ("allianceId") REFERENCES "Alliance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;
