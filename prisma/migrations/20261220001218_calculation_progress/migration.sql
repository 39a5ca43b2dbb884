-- AlterTable
ALTER TABLE "CalculationPart" ADD COLUMN     "progress" DOUBLE PRECISION NOT NULL DEFAULT 0;
