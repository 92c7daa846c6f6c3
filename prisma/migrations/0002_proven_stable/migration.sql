-- AlterEnum
ALTER TYPE "SharingRule" ADD VALUE 'provenStable';
