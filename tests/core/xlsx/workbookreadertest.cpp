#include "tests/support/records.h"
#include "tests/support/testing.h"
#include "tests/support/workbooks.h"

#include <QStringEncoder>
#include <QtEndian>

namespace steward::testing {

class WorkbookReaderTest : public QObject
{
    Q_OBJECT

    using Parts = QMap<QString, QByteArray>;

    /// A workbook of one tab, with shared strings and styles under unusual names.
    static Parts partsWith(const QByteArray &worksheet)
    {
        Parts parts = partsOf({{{"Data"}}});
        parts["xl/sheet1.xml"] = "<worksheet xmlns:r='urn:r'>" + worksheet + "</worksheet>";
        parts["xl/_rels/workbook.xml.rels"].replace(
            "</Relationships>", "<Relationship Id='a' Type='x/sharedStrings' Target='/Words.xml'/>"
                                "<Relationship Id='b' Type='x/styles' Target='../my%20looks.xml'/>"
                                "</Relationships>");
        parts["words.xml"] = "<sst><si><t>plain_x000D_ _x005F_x000D_</t></si><si><r><rPr><b/></rPr>"
                             "<t>ri</t></r> <r><t>ch </t></r><rPh><t>sound</t></rPh></si></sst>";
        parts["my looks.xml"] = "<styleSheet/>";
        return parts;
    }

    static QByteArray inRow(const QByteArray &cells)
    {
        return "<sheetData><row>" + cells + "</row></sheetData>";
    }

    static QString refusalOf(const QByteArray &bytes)
    {
        const Result<Workbook> workbook = readWorkbook(bytes);
        return workbook ? QString() : workbook.error().text;
    }

    static QByteArray compoundFile(const QString &stream)
    {
        const QByteArray name = QStringEncoder(QStringEncoder::Utf16LE).encode(stream + QChar(0));
        return QByteArray::fromHex("D0CF11E0A1B11AE1") + name;
    }

private slots:
    void namesCells()
    {
        QCOMPARE(cellName(4, 11), "L5");
        QCOMPARE(cellName(0, 26), "AA1");
        QCOMPARE(cellName(1048575, 16383), "XFD1048576");
    }

    void readsEachKindOfCell_data()
    {
        using enum Cell::Kind;
        QTest::addColumn<QByteArray>("cell");
        QTest::addColumn<QString>("text");
        QTest::addColumn<Cell::Kind>("kind");
        const auto add = [](const QByteArray &cell, const QString &text, Cell::Kind kind) {
            QTest::newRow(cell.constData()) << cell << text << kind;
        };
        add("<c t='s'><v>0</v></c>", "plain\r _x000D_", Text);
        add("<c t='s'><v>1</v></c>", "rich ", Text);
        add("<c t='inlineStr'><is><r><t> a</t></r><r><t>&amp;b</t></r></is></c>", " a&b", Text);
        add("<c t='str'><f>A2</f><v>a_x000A_</v></c>", "a\n", Text);
        add("<c t='str'><f>A2</f><v/></c>", "", Text);
        add("<c><f>1+1</f><v>2</v></c>", "2", Number);
        add("<c><f>1+1</f><v/></c>", "=1+1", Error);
        add("<c t='e'><v>#REF!</v></c>", "#REF!", Error);
        add("<c t='b'><v>1</v></c>", "true", Boolean);
        add("<c t='b'><v>0</v></c>", "false", Boolean);
        add("<c t='d'><v>2024-03-15T00:00:00.000Z</v></c>", "2024-03-15", Date);
        add("<c t='d'><v>2024-03-15T09:30:00</v></c>", "2024-03-15T09:30:00", Date);
        add("<c s='99'><v>7</v></c>", "7", Number);
        add("<c><v>NaN</v></c>", "NaN", Text);
    }

    void readsEachKindOfCell()
    {
        QFETCH(QByteArray, cell);
        const Result<Workbook> workbook = readWorkbook(zipOf(partsWith(inRow(cell))));
        VERIFY_OK(workbook);
        QTEST(workbook->tabs[0].at(0, 0).text, "text");
        QTEST(workbook->tabs[0].at(0, 0).kind, "kind");
    }

    void readsNumbersAsTheyWereSeen_data()
    {
        QTest::addColumn<QByteArray>("number");
        QTest::addColumn<QByteArray>("format");
        QTest::addColumn<QString>("text");
        const auto add = [](const QByteArray &number, const QByteArray &format,
                            const QString &text) {
            QTest::newRow((number + " as " + format).constData()) << number << format << text;
        };
        add("1.2E+6", "#0", "1200000");
        add("0.30000000000000004", "#0", "0.3");
        add("-1.5E-7", "General", "-0.00000015");
        add("1E+21", "0.00E+00", "1000000000000000000000");
        add("0", "#0", "0");
        add("7", "000", "007");
        add("1.1", "0.00", "1.10");
        add("1.1", "#2", "1.10");
        add("1.125", "0.00", "1.125");
        add("0.25", "0%", "0.25");
        add("3", "0 &quot;days&quot;", "3");
        add("3", "[Red]0\\d", "3");
        add("45366", "#14", "2024-03-15");
        add("45366", "[$-413]d\\ mmmm\\ yyyy;@", "2024-03-15");
        add("45366.395833333328", "#22", "2024-03-15T09:30:00");
        add("45366.999999999", "yyyy-mm-dd hh:mm", "2024-03-16T00:00:00");
        add("0.395833333333", "h:mm AM/PM", "09:30:00");
        add("1.5", "[h]:mm", "36:00:00");
        add("59", "#14", "1900-02-28");
        add("60", "#14", "60");
        add("61", "#14", "1900-03-01");
        add("-363", "#14", "1899-01-01");
        add("20240315", "#14", "20240315");
    }

    /// A format such as `#14` is a built-in one.
    void readsNumbersAsTheyWereSeen()
    {
        QFETCH(QByteArray, number);
        QFETCH(QByteArray, format);
        Parts parts = partsWith(inRow("<c s='1'><v>" + number + "</v></c>"));
        parts["my looks.xml"] = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                                + "'/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>"
                                  "<xf numFmtId='"
                                + (format.startsWith('#') ? format.mid(1) : "164")
                                + "'/></cellXfs></styleSheet>";
        const Result<Workbook> workbook = readWorkbook(zipOf(parts));
        VERIFY_OK(workbook);
        QTEST(workbook->tabs[0].at(0, 0).text, "text");
    }

    void readsStrictPrefixedWorkbookFrom1904()
    {
        Parts parts = partsWith({});
        parts["xl/workbook.xml"] =
            "<x:workbook xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main' "
            "xmlns:q='http://purl.oclc.org/ooxml/officeDocument/relationships'>"
            "<x:workbookPr date1904='true'/><x:sheets>"
            "<x:sheet name='Data' state='veryHidden' q:id='tab1'/></x:sheets></x:workbook>";
        parts["xl/sheet1.xml"] =
            "<y:worksheet xmlns:y='http://purl.oclc.org/ooxml/spreadsheetml/main'><y:sheetData>"
            "<y:row r='3'/><y:row><y:c r='C4'/><y:c><y:v>43904</y:v></y:c></y:row>"
            "</y:sheetData></y:worksheet>";
        parts["my looks.xml"] = "<styleSheet><cellXfs><xf numFmtId='14'/></cellXfs></styleSheet>";
        const Result<Workbook> workbook = readWorkbook(zipOf(parts));
        VERIFY_OK(workbook);
        QVERIFY(workbook->tabs[0].isHidden);
        QCOMPARE(workbook->tabs[0].rows.size(), 1U);
        QCOMPARE(workbook->tabs[0].at(3, 3).text, "2024-03-15");
        QCOMPARE(workbook->tabs[0].at(3, 3).kind, Cell::Kind::Date);
    }

    void readsHyperlinks()
    {
        Parts parts = partsWith(
            inRow("<c><v>1</v></c><c t='str'><f>HYPERLINK(&quot;https://example.org/f&quot;,B2)</f>"
                  "<v>here</v></c>")
            + "<hyperlinks><hyperlink ref='A1' r:id='l' location='part'/></hyperlinks>");
        parts["xl/_rels/sheet1.xml.rels"] =
            "<Relationships><Relationship Id='l' Type='x/hyperlink' "
            "Target='https://example.org/a%20b'/></Relationships>";
        const Result<Workbook> workbook = readWorkbook(zipOf(parts));
        VERIFY_OK(workbook);
        QCOMPARE(workbook->tabs[0].at(0, 0).link, "https://example.org/a%20b#part");
        QCOMPARE(workbook->tabs[0].at(0, 1).link, "https://example.org/f");
    }

    void spreadsMergedCellsWithinBounds()
    {
        const Result<Workbook> workbook = readWorkbook(
            zipOf(partsWith(inRow("<c><v>1</v></c><c r='C1'><v>2</v></c>")
                            + "<mergeCells><mergeCell ref='C1:XFD1048576'/><mergeCell ref='A1:B3'/>"
                              "<mergeCell ref='nonsense'/></mergeCells>")));
        VERIFY_OK(workbook);
        QCOMPARE(workbook->tabs[0].at(2, 1).text, "1");
        QCOMPARE(workbook->tabs[0].at(0, 2).text, "2");
        QCOMPARE(workbook->tabs[0].rows.size(), 3U);
    }

    void readsTheOfficialWorkbook()
    {
        REQUIRE_SHARED();
        const Result<Workbook> workbook =
            readWorkbook(readFile(sharedPath("records/sheets/hri-v2-template-not-filled.xlsx")));
        VERIFY_OK(workbook);
        const auto datasets = std::ranges::find(workbook->tabs, "Dataset", &Tab::name);
        QVERIFY(datasets != workbook->tabs.end());
        QCOMPARE(datasets->at(0, 0).text, "Property label");
    }

    void saysWhatElseAFileIs_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto add = [](const char *words, const QByteArray &bytes) {
            QTest::newRow(words) << bytes << words;
        };
        add("is empty", {});
        add("old Excel format (.xls)", compoundFile("Workbook"));
        add("protected with a password", compoundFile("EncryptedPackage"));
        add("a Word document", compoundFile("WordDocument"));
        add("such as CSV", "title;keyword\nSleep;apnea\n");
        add("web page", "<!DOCTYPE html><html></html>");
        add("plain XML", "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'/>");
        add("holds RDF", "@prefix ex: <urn:x> .");
        add("not an Excel workbook", QByteArray(9, '\0'));
        add("(.xlsb)", zipOf({{"xl/workbook.bin", "x"}}));
        add("(.ods)", zipOf({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}}));
        add("zip archive", zipOf({{"notes.txt", "x"}}));
        add("Word document",
            zipOf({{"word/document.xml", "<document/>"},
                   {"_rels/.rels", "<Relationships><Relationship Id='a' Type='x/officeDocument' "
                                   "Target='word/document.xml'/></Relationships>"}}));

        add("cut short", zipOf(partsWith({})).chopped(40));
        add("not valid XML", zipOf(partsWith("<sheetData>")));
        add("cell A1 on the tab 'Data'", zipOf(partsWith(inRow("<c t='s'><v>2</v></c>"))));
        add("no worksheet has", zipOf(partsWith(inRow("<c r='XFE1'/>"))));
        add("200 levels",
            zipOf(partsWith(QByteArray("<a>").repeated(200) + QByteArray("</a>").repeated(200))));
        Parts parts = partsWith(inRow("<c t='str'><v>&e;</v></c>"));
        parts["xl/sheet1.xml"].prepend("<!DOCTYPE worksheet [<!ENTITY e 'text'>]>");
        add("entities", zipOf(parts));
        parts.remove("xl/sheet1.xml");
        add("'xl/sheet1.xml' is missing", zipOf(parts));
    }

    void saysWhatElseAFileIs()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        QVERIFY2(refusalOf(bytes).contains(words), qPrintable(refusalOf(bytes)));
    }

    void refusesMoreThanTheLimitWhateverTheArchiveSays()
    {
        const auto declaring = [](const QByteArray &content, quint32 size) {
            QByteArray bytes = zipOf({{"_rels/.rels", content}});
            qToLittleEndian(size, bytes.data() + 22);
            qToLittleEndian(size, bytes.data() + bytes.lastIndexOf("PK\x01\x02") + 24);
            return bytes;
        };
        constexpr int tooLarge = 513 * 1024 * 1024;
        QVERIFY(refusalOf(declaring("<a/>", tooLarge)).contains("512 MB"));
        QVERIFY(refusalOf(declaring(QByteArray(tooLarge, ' '), 100)).contains("512 MB"));
    }

    void refusesALongTextThatIsRepeatedBeyondTheLimit()
    {
        Parts parts = partsWith(inRow(QByteArray("<c t='s'><v>0</v></c>").repeated(600)));
        parts["words.xml"] = "<sst><si><t>" + QByteArray(1000000, 'x') + "</t></si></sst>";
        QVERIFY(refusalOf(zipOf(parts)).contains("512 MB"));
    }

    void knowsASpreadsheetByContentOrName()
    {
        QVERIFY(isSpreadsheet(zipOf(partsWith({})), "records.ttl"));
        QVERIFY(isSpreadsheet(compoundFile("Workbook"), "records"));
        QVERIFY(isSpreadsheet("a;b", "records.XLSX"));
        QVERIFY(!isSpreadsheet("<a> <b> <c> .", "records.ttl"));
        QVERIFY(!isSpreadsheet(zipOf({{"notes.txt", "x"}}), "records.zip"));
    }
};

STEWARD_TEST(WorkbookReaderTest)

} // namespace steward::testing

#include "workbookreadertest.moc"
