#include "tests/core/xlsx/sampleplan.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"
#include "tests/support/workbooks.h"

#include <QScopeGuard>
#include <QTemporaryDir>

#include <clocale>
#include <future>

namespace steward::testing {

class SheetWriterTest : public QObject
{
    Q_OBJECT

    /// Debian's packages are for its own Python, whatever else is on the path.
    static constexpr auto python = "/usr/bin/python3";

    static QString refusalOf(const SheetPlan &plan)
    {
        const Result<QByteArray> bytes = writeSheet(plan);
        return bytes ? QString() : bytes.error().text;
    }

    /// Gives an environment variable a value until the result goes out of scope.
    static auto withVariable(const char *name, const QString &value)
    {
        const QByteArray before = qgetenv(name);
        qputenv(name, QFile::encodeName(value));
        return qScopeGuard([=] { before.isNull() ? qunsetenv(name) : qputenv(name, before); });
    }

    static void expectOpenpyxlToSee(const QByteArray &bytes, const QByteArrayList &facts)
    {
        if (!qEnvironmentVariableIsSet("CI")
            && runProgram(python, {"-c", "import openpyxl"}).status)
            QSKIP("openpyxl is not installed.");
        const QTemporaryDir folder;
        const ProgramRun run =
            runProgram(python, {sourcePath("tests/core/xlsx/describe_workbook.py"),
                                writeFile(folder.filePath("a.xlsx"), bytes)});
        QCOMPARE(run.errors, "");
        QCOMPARE(run.status, 0);
        for (const QByteArray &fact : facts)
            QVERIFY2(run.output.split('\n').contains(fact), fact.constData());
        QVERIFY(!run.output.contains(" is f as "));
    }

private slots:
    void laysOutATabForFillingIn()
    {
        SheetPlan plan = samplePlan();
        plan.tabs[0].rows[2].values[0] = "=SUM(A1)";
        plan.tabs[0].rows[3].values[0] = "one\n" + QString("word ").repeated(20);
        plan.tabs[0].rows[4].values[0] = QString(5000, u'x');
        const Result<QByteArray> bytes = writeSheet(plan);
        VERIFY_OK(bytes);
        const QByteArray whileEmpty =
            "AND(COUNTA(H$3:H$4)=0,OR(COLUMN(H$2)=COLUMN($H$2),COUNTA(H$2:H$7)>0))";
        expectOpenpyxlToSee(*bytes,
                            {"Dataset: row 4 has 1 lines", "Dataset: row 5 has 4 lines",
                             "Dataset: row 6 has 12 lines", "Guide: visible", "Other data: visible",
                             "As exported: hidden", "Choices: hidden", "Dataset: frozen at B2",
                             "Dataset: repeats $1:$1", "Dataset: H5:I5 offers 'Choices'!$B$2:$B$4",
                             "Dataset: H6:I6 offers 'Who''s who'!$H$1:$J$1",
                             "Dataset: H3:I3 coloured if " + whileEmpty,
                             "Dataset: H3 notes Say <more> & more.", "Dataset: H4 is s as @",
                             "Dataset: I4 is n as @", "Dataset: I7 is n as General"});
    }

    void writesWidthsWithAPointOnADutchComputer()
    {
        const QTemporaryDir locales;
        if (runProgram("localedef", {"-i", "nl_NL", "-f", "ISO-8859-1", locales.filePath("nl_NL")})
                .status) {
            QVERIFY2(!qEnvironmentVariableIsSet("CI"), "CI needs the package 'locales'.");
            QSKIP("The Dutch locale cannot be made.");
        }
        const auto path = withVariable("LOCPATH", locales.path());
        const QByteArray before = std::setlocale(LC_NUMERIC, nullptr);
        QVERIFY(std::setlocale(LC_NUMERIC, "nl_NL"));
        const Result<QByteArray> bytes = writeSheet(samplePlan());
        std::setlocale(LC_NUMERIC, before.constData());
        VERIFY_OK(bytes);
        expectOpenpyxlToSee(*bytes, {"Guide: visible"});
    }

    void writesTenThousandRecords()
    {
        SheetPlan plan = samplePlan();
        SheetPlan::ClassTab &tab = plan.tabs[0];
        tab.recordCount = 10000;
        tab.headings = QStringList(tab.recordCount, "Dataset");
        for (int record = 0; record < tab.recordCount; ++record)
            tab.rows[1].values[record] = QString::number(record);
        const Result<QByteArray> bytes = writeSheet(plan);
        VERIFY_OK(bytes);
        const Result<Workbook> workbook = readWorkbook(*bytes);
        VERIFY_OK(workbook);
        QCOMPARE(workbook->tabs[1].at(2, SheetPlan::ColumnCount + 9999).text, "9999");
    }

    void refusesWhatAWorksheetCannotHold()
    {
        SheetPlan plan = samplePlan();
        plan.baseline.rows.resize(1048577);
        QVERIFY(refusalOf(plan).contains(QRegularExpression("'As exported' would need .* rows")));
        plan = samplePlan();
        plan.tabs[0].headings.resize(16384);
        QVERIFY(refusalOf(plan).contains(QRegularExpression("'Dataset' would need .* columns")));
    }

    void leavesNoTemporaryFile()
    {
        const QTemporaryDir folder;
        const auto temporary = withVariable("TMPDIR", folder.path());
        SheetPlan plan = samplePlan();
        QCOMPARE(refusalOf(plan), "");
        plan.tabs[1].name = "Not/allowed";
        QVERIFY(refusalOf(plan).startsWith("The workbook cannot be made"));
        QVERIFY(QDir(folder.path()).isEmpty());

        const auto noFolder = withVariable("TMPDIR", writeFile(folder.filePath("file"), {}));
        QVERIFY(refusalOf(samplePlan()).contains("temporary files"));
    }

    void writesOnSeveralThreadsAtOnce()
    {
        std::vector<std::future<Result<QByteArray>>> jobs;
        for (int number = 0; number < 4; ++number) {
            SheetPlan plan = samplePlan();
            plan.tabs[0].headings[0] = QString::number(number);
            jobs.push_back(std::async(std::launch::async, writeSheet, plan));
        }
        int number = 0;
        for (auto &job : jobs) {
            const Result<QByteArray> bytes = job.get();
            VERIFY_OK(bytes);
            QCOMPARE(readWorkbook(*bytes)->tabs[1].at(0, SheetPlan::ColumnCount).text,
                     QString::number(number++));
        }
    }
};

STEWARD_TEST(SheetWriterTest)

} // namespace steward::testing

#include "sheetwritertest.moc"
