#include "tests/screenshots/scenes.h"

#include "core/base/interfacelanguage.h"
#include "tests/screenshots/pictures.h"
#include "tests/support/example.h"
#include "tests/support/fdp/fdpstandin.h"
#include "tests/support/gui/dialogplayer.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"
#include "tests/support/workbooks.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QStatusBar>
#include <QTest>

namespace steward::testing {
namespace {

using Replacements = QList<std::pair<QByteArray, QByteArray>>;

QString examplePath(const QString &name)
{
    return sourcePath("resources/examples/" + name);
}

/// Opens the bundled example at its first dataset, with the first of each text replaced.
void openCohort(Driver &driver, const Replacements &replacements = {},
                const RuleChoice &rules = {"health-ri-2"})
{
    QByteArray text = readFile(examplePath("sleep-cohort.ttl"));
    for (const auto &[before, after] : replacements) {
        require(text.contains(before), before.constData());
        text.replace(text.indexOf(before), before.size(), after);
    }
    const QString path = writeFile(driver.folder.filePath("sleep-cohort.ttl"), text);
    require(driver.window.files().open(path, rules), "the example opens");
    driver.select(inExample("baseline"));
}

Replacements twoMistakes()
{
    return {{"access:NON_PUBLIC", R"("non public")"}, {R"("18400000")", R"("0")"}};
}

/// Without the status bar's message, which may name the temporary folder.
void saveWindow(Driver &driver, const QString &name)
{
    driver.window.statusBar()->clearMessage();
    savePicture(driver.window, name);
}

void scrollToTop(QWidget *widget)
{
    QTest::qWait(100);
    for (QWidget *parent = widget; parent; parent = parent->parentWidget()) {
        if (const auto *area = qobject_cast<QScrollArea *>(parent))
            area->verticalScrollBar()->setValue(widget->mapTo(area->widget(), QPoint()).y() - 12);
    }
}

void fillRestOfDataset(Driver &driver)
{
    driver.fill("dct:identifier", "heart-study-baseline");
    driver.fill("dct:accessRights", "restricted");
    driver.fill("dct:publisher/foaf:name", "Example Hospital");
    driver.fill("dct:publisher/dct:identifier", "example-hospital");
    driver.fill("dct:publisher/foaf:mbox", "info@example.org");
    driver.fill("dct:publisher/foaf:homepage", "www.example.org");
    driver.click("pickExisting", driver.field("dct:creator"));
    driver.press(Qt::Key_Return);
    driver.fill("dcat:contactPoint/vcard:fn", "Data desk");
    driver.fill("dcat:contactPoint/vcard:hasEmail", "desk@example.org");
}

void addDistribution(Driver &driver)
{
    driver.trigger("addDistribution");
    driver.type("Measurements");
    driver.fill("dcat:accessURL", "https://example.org/request");
    driver.fill("dct:format", "csv");
    driver.fill("dcat:byteSize", "2.5 MB");
    driver.fill("dct:license", "CC BY 4.0");
    driver.fill("dct:rights", "https://example.org/terms");
}

/// As a researcher would: each cell that shows a key gets its value.
void retypeCells(const QString &path, const QMap<QString, QString> &texts)
{
    Result<Workbook> workbook = readWorkbook(readFile(path));
    require(bool(workbook), "the sheet can be read");
    for (Tab &tab : workbook->tabs) {
        for (auto &row : tab.rows) {
            for (auto &[column, cell] : row.second)
                cell.text = texts.value(cell.text, cell.text);
        }
    }
    writeFile(path, xlsxOf(*workbook));
}

void pushAccept(QDialog &dialog)
{
    dialog.findChild<QAbstractButton *>("accept")->click();
}

void signIn(QDialog &dialog, const QUrl &address)
{
    dialog.findChild<QComboBox *>("serverAddress")->setEditText(address.toString());
    auto *ways = dialog.findChild<QComboBox *>("signInWay");
    ways->setCurrentIndex(ways->findText("password", Qt::MatchContains));
    dialog.findChild<QLineEdit *>("email")->setText(FdpStandIn::email);
    dialog.findChild<QLineEdit *>("password")->setText(FdpStandIn::password);
    pushAccept(dialog);
}

Dialogs::Review planOfPublishing(Driver &driver, const QUrl &address)
{
    DialogPlayer player({{"signInDialog", [&](QDialog &dialog) { signIn(dialog, address); }},
                         {"publishDialog", pushAccept}});
    driver.trigger("publish");
    return driver.dialogs.reviews.value(0);
}

} // namespace

void showEditor()
{
    Driver driver;
    openCohort(driver, twoMistakes());
    driver.window.resize(1340, 800);
    saveWindow(driver, "editor");
}

void showFirstDataset()
{
    Driver driver;
    const QSize usualSize = driver.window.size();
    driver.window.resize(960, 590);
    saveWindow(driver, "start");
    driver.window.resize(usualSize);
    driver.click("newDataset");
    driver.type("Heart study, baseline");
    driver.fill("dct:description", "Blood pressure and ECGs of 800 adults, measured in 2024.");
    driver.fill("dcat:keyword", "heart;blood pressure;");
    scrollToTop(driver.field("dct:title"));
    saveWindow(driver, "first-dataset");

    fillRestOfDataset(driver);
    addDistribution(driver);
    require(driver.find<QLabel>("problemSummary")->text() == "No problems",
            "the tutorial ends without problems");
    driver.trigger("showQuality");
    scrollToTop(driver.field("dct:title"));
    saveWindow(driver, "quality");
}

void showFixing()
{
    Driver driver;
    driver.dialogs.answers = {0};
    openCohort(driver, {{R"("DSC-2019-01")", "“DSC-2019-01”"},
                        {R"(dcat:version "1.1" ;)", R"(dcat:version "1.1")"},
                        {"theme:HEAL", R"("health")"},
                        {"filetype:CSV", R"("CSV")"},
                        {R"("2022-02-14T11:15:00+01:00"^^xsd:dateTime)", R"("03/04/2022")"},
                        {"<mailto:data-desk@example.org>", R"("data-desk@example.org")"}});
    const Dialogs::Review repairs = driver.dialogs.reviews.value(0);
    driver.dialogs.answers = {0};
    driver.trigger("fixAll");
    driver.window.resize(driver.window.width(), 440);
    scrollToTop(driver.field("dct:modified"));
    saveWindow(driver, "fix-choice");
    savePicture(repairs, "syntax-repair", 210);
    savePicture(driver.dialogs.reviews.value(1), "fix-all", 180);
}

void showSheetImport()
{
    Driver driver;
    openCohort(driver);
    const QString sheet = driver.folder.filePath("sleep-cohort.xlsx");
    driver.dialogs.paths = {sheet, sheet};
    driver.trigger("exportSheet");
    retypeCells(sheet, {{"1650", "1712"},
                        {"85", "88"},
                        {"Corrected the bedtimes of 12 participants.",
                         "Corrected the bedtimes of 14 participants."}});
    driver.trigger("importSheet");
    savePicture(driver.dialogs.reviews.value(0), "sheet-import", 240);
}

void showPublishing()
{
    const FdpStandIn server(FdpStandIn::Options{"https://fdp.example.org"});
    Driver driver;
    openCohort(driver);
    savePicture(planOfPublishing(driver, server.address()), "publishing-plan", 520);
}

void showExtension()
{
    Driver driver;
    openCohort(driver, {}, {"health-ri-2", {examplePath("biobank-extension.ttl")}});
    driver.press(Qt::Key_F, Qt::ControlModifier);
    driver.type("approval");
    driver.window.resize(driver.window.width(), 480);
    saveWindow(driver, "extension");
}

void showTable()
{
    Driver driver;
    openCohort(driver, twoMistakes());
    driver.trigger("showTable");
    driver.window.resize(driver.window.width(), 480);
    saveWindow(driver, "table");
}

void showDutchAndDark()
{
    useInterfaceLanguage("nl");
    Driver driver;
    driver.trigger("darkAppearance");
    openCohort(driver, twoMistakes());
    saveWindow(driver, "dutch-dark");
}

} // namespace steward::testing
