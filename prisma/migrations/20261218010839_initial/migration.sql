-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "owner" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,
    "userId" TEXT NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" TIMESTAMP(3),
    "refreshTokenExpiresAt" TIMESTAMP(3),
    "scope" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,
    "userId" TEXT NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Setting" (
    "key" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "Setting_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Company" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "country" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "business" TEXT NOT NULL,
    "year_end" DATE NOT NULL,
    "regimes" TEXT[],
    "takaful" BOOLEAN NOT NULL,
    "reinsurer" BOOLEAN NOT NULL,
    "made_up" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Company_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "companyId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("companyId","userId")
);

-- CreateTable
CREATE TABLE "Financial" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "item" TEXT NOT NULL,
    "value" DECIMAL(65,30) NOT NULL,
    "source" JSONB,

    CONSTRAINT "Financial_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "Line" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "line" TEXT NOT NULL,
    "class" TEXT NOT NULL,
    "written_premium" DECIMAL(65,30),
    "net_written_premium" DECIMAL(65,30),
    "technical_provisions" DECIMAL(65,30),
    "premium_reserve" DECIMAL(65,30),
    "claims_reserve" DECIMAL(65,30),
    "gross_earned_premium" DECIMAL(65,30),
    "reinsurance_cost" DECIMAL(65,30),
    "gross_claims" DECIMAL(65,30),
    "net_claims" DECIMAL(65,30),
    "underwriting_expenses" DECIMAL(65,30),
    "management_expenses" DECIMAL(65,30),
    "investment_income" DECIMAL(65,30),
    "change_in_provisions" DECIMAL(65,30),
    "profit_after_tax" DECIMAL(65,30),
    "reinsurance_commission" DECIMAL(65,30),
    "reinsurance_recoveries" DECIMAL(65,30),
    "unit_linked_expenses" DECIMAL(65,30),
    "wakalah_fee" DECIMAL(65,30),
    "insurance_revenue" DECIMAL(65,30),
    "insurance_service_expenses" DECIMAL(65,30),
    "net_reinsurance_expense" DECIMAL(65,30),
    "insurance_finance_expenses" DECIMAL(65,30),
    "remaining_coverage" DECIMAL(65,30),
    "incurred_claims" DECIMAL(65,30),
    "risk_adjustment" DECIMAL(65,30),
    "contractual_service_margin" DECIMAL(65,30),
    "source" JSONB,

    CONSTRAINT "Line_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "Asset" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "class" TEXT NOT NULL,
    "value" DECIMAL(65,30),
    "carrying_value" DECIMAL(65,30),
    "counterparty" TEXT,
    "rating" TEXT,
    "listing" TEXT,
    "currency" TEXT,
    "related" BOOLEAN,
    "local" BOOLEAN,
    "days_due" DECIMAL(65,30),
    "face" DECIMAL(65,30),
    "coupon" DECIMAL(65,30),
    "frequency" DECIMAL(65,30),
    "maturity" DATE,
    "source" JSONB,

    CONSTRAINT "Asset_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "Treaty" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "line" TEXT NOT NULL,
    "retention" DECIMAL(65,30),
    "cover" DECIMAL(65,30),
    "type" TEXT,
    "reinsurer" TEXT,
    "rating" TEXT,
    "share" DECIMAL(65,30),
    "source" JSONB,

    CONSTRAINT "Treaty_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "Channel" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "channel" TEXT NOT NULL,
    "written_premium" DECIMAL(65,30),
    "line" TEXT,
    "source" JSONB,

    CONSTRAINT "Channel_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "CurrencyPosition" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "liabilities" DECIMAL(65,30),
    "forward" DECIMAL(65,30),
    "source" JSONB,

    CONSTRAINT "CurrencyPosition_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "SpotRate" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "term" DECIMAL(65,30) NOT NULL,
    "rate" DECIMAL(65,30) NOT NULL,
    "source" JSONB,

    CONSTRAINT "SpotRate_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "CashFlow" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "time" DECIMAL(65,30) NOT NULL,
    "premiums" DECIMAL(65,30),
    "benefits" DECIMAL(65,30),
    "expenses" DECIMAL(65,30),
    "source" JSONB,

    CONSTRAINT "CashFlow_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "InvestmentLimit" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "classes" TEXT[],
    "each_counterparty" BOOLEAN,
    "minimum" DECIMAL(65,30),
    "maximum" DECIMAL(65,30),
    "basis" TEXT,
    "source" JSONB,

    CONSTRAINT "InvestmentLimit_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "EnteredFigure" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "figure" TEXT NOT NULL,
    "value" DECIMAL(65,30) NOT NULL,
    "reason" TEXT,
    "source" JSONB,

    CONSTRAINT "EnteredFigure_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "PrintedFigure" (
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "fund" TEXT,
    "restated" BOOLEAN NOT NULL,
    "position" INTEGER NOT NULL,
    "figure" TEXT NOT NULL,
    "printed" TEXT NOT NULL,
    "unit" DECIMAL(65,30),
    "where" TEXT,
    "source" JSONB,

    CONSTRAINT "PrintedFigure_pkey" PRIMARY KEY ("companyId","position")
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" TEXT NOT NULL,
    "companyId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HistoryEntry" (
    "id" SERIAL NOT NULL,
    "companyId" TEXT NOT NULL,
    "date" DATE,
    "actorId" TEXT,
    "actorName" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "HistoryEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Report" (
    "id" TEXT NOT NULL,
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "signatoryName" TEXT,
    "signatoryQualification" TEXT,
    "signatoryFirm" TEXT,
    "issuedAt" TIMESTAMP(3),

    CONSTRAINT "Report_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PassageEdit" (
    "reportId" TEXT NOT NULL,
    "passageId" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "draftHash" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "actorName" TEXT NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "PassageEdit_pkey" PRIMARY KEY ("reportId","passageId")
);

-- CreateTable
CREATE TABLE "IssuedReport" (
    "id" TEXT NOT NULL,
    "reportId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "issuedOn" DATE NOT NULL,
    "actorName" TEXT NOT NULL,
    "document" JSONB NOT NULL,
    "pdf" BYTEA NOT NULL,
    "sha256" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "IssuedReport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PdfJob" (
    "id" TEXT NOT NULL,
    "companyId" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "actorId" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "final" BOOLEAN NOT NULL,
    "document" JSONB NOT NULL,
    "documentHash" TEXT NOT NULL,
    "state" TEXT NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "error" TEXT,
    "pdf" BYTEA,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PdfJob_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

-- CreateIndex
CREATE INDEX "Membership_userId_idx" ON "Membership"("userId");

-- CreateIndex
CREATE INDEX "Financial_companyId_date_fund_restated_idx" ON "Financial"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "Line_companyId_date_fund_restated_idx" ON "Line"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "Asset_companyId_date_fund_restated_idx" ON "Asset"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "Treaty_companyId_date_fund_restated_idx" ON "Treaty"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "Channel_companyId_date_fund_restated_idx" ON "Channel"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "CurrencyPosition_companyId_date_fund_restated_idx" ON "CurrencyPosition"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "SpotRate_companyId_date_fund_restated_idx" ON "SpotRate"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "CashFlow_companyId_date_fund_restated_idx" ON "CashFlow"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "InvestmentLimit_companyId_date_fund_restated_idx" ON "InvestmentLimit"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "EnteredFigure_companyId_date_fund_restated_idx" ON "EnteredFigure"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "PrintedFigure_companyId_date_fund_restated_idx" ON "PrintedFigure"("companyId", "date", "fund", "restated");

-- CreateIndex
CREATE INDEX "Upload_companyId_idx" ON "Upload"("companyId");

-- CreateIndex
CREATE INDEX "HistoryEntry_companyId_id_idx" ON "HistoryEntry"("companyId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Report_companyId_date_key" ON "Report"("companyId", "date");

-- CreateIndex
CREATE UNIQUE INDEX "IssuedReport_reportId_version_key" ON "IssuedReport"("reportId", "version");

-- CreateIndex
CREATE INDEX "PdfJob_companyId_documentHash_idx" ON "PdfJob"("companyId", "documentHash");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Financial" ADD CONSTRAINT "Financial_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Line" ADD CONSTRAINT "Line_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Asset" ADD CONSTRAINT "Asset_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Treaty" ADD CONSTRAINT "Treaty_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Channel" ADD CONSTRAINT "Channel_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CurrencyPosition" ADD CONSTRAINT "CurrencyPosition_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SpotRate" ADD CONSTRAINT "SpotRate_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CashFlow" ADD CONSTRAINT "CashFlow_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InvestmentLimit" ADD CONSTRAINT "InvestmentLimit_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EnteredFigure" ADD CONSTRAINT "EnteredFigure_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PrintedFigure" ADD CONSTRAINT "PrintedFigure_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HistoryEntry" ADD CONSTRAINT "HistoryEntry_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Report" ADD CONSTRAINT "Report_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PassageEdit" ADD CONSTRAINT "PassageEdit_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "Report"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IssuedReport" ADD CONSTRAINT "IssuedReport_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "Report"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PdfJob" ADD CONSTRAINT "PdfJob_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;
