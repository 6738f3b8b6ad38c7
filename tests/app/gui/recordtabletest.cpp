#include "forms/table/recordtableview.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

using namespace steward;
using namespace steward::testing;

class RecordTableTest final : public QObject
{
    Q_OBJECT

    /// The window with its table showing.
    struct Table : Driver
    {
        explicit Table(const QByteArray &turtle)
            : Driver(turtle)
        {
            trigger("showTable");
        }

        RecordTableView *view() { return find<RecordTableView>("recordTable"); }
        QString label(const QByteArray &property)
        {
            return view()->table().recordClass().field(term(property))->label;
        }
        QAction *menuEntry(const QString &button, const QByteArray &property)
        {
            const auto &fields = view()->table().recordClass().fields;
            return find<QToolButton>(button)->menu()->actions().at(
                view()->table().recordClass().field(term(property)) - fields.data());
        }
        /// Shows the column if need be.
        int column(const QByteArray &property)
        {
            menuEntry("tableColumns", property)->setChecked(true);
            const RecordTableModel &model = view()->table();
            return int(model.fields().indexOf(model.recordClass().field(term(property))))
                   + model.firstFieldColumn();
        }
        void choose(int top, int bottom, int chosenColumn)
        {
            RecordTableView *grid = view();
            grid->setFocus();
            grid->setCurrentIndex(grid->model()->index(top, chosenColumn));
            grid->selectionModel()->select(
                {grid->currentIndex(), grid->model()->index(bottom, chosenColumn)},
                QItemSelectionModel::ClearAndSelect);
        }
        void paste(const QString &text)
        {
            QGuiApplication::clipboard()->setText(text);
            press(Qt::Key_V, Qt::ControlModifier);
        }
        QString names()
        {
            const QAbstractItemModel *model = view()->model();
            QStringList all;
            for (int row = 0; row < model->rowCount(); ++row)
                all.append(model->index(row, 0).data().toString().left(1));
            return all.join(QString());
        }
        QList<Term> of(const QByteArray &record, const QByteArray &property)
        {
            return toList(graph().objects(term(record), term(property)));
        }
        QSet<Triple> triples()
        {
            const QList<Triple> all = graph().triples();
            return {all.begin(), all.end()};
        }
        int steps() { return session().history().index(); }
    };

    const QByteArray m_three = R"(
        ex:cat a dcat:Catalog; dct:title 'Catalogue'; dcat:dataset ex:b, ex:a, ex:c .
        ex:b a dcat:Dataset; dct:title 'Bones'@en, 'Botten'@nl; dct:publisher ex:us;
            dct:description '=1+1\r\n\u0022two\u0022\tthree '@en; dcat:keyword 'x; y'@en, 'z'@nl;
            healthdcatap:numberOfRecords '100'^^xsd:nonNegativeInteger; dcat:distribution ex:f;
            dct:temporal [ a dct:PeriodOfTime; dcat:startDate '2020-01-01T00:00:00Z'^^xsd:dateTime ];
            dcat:contactPoint [ a vcard:Kind; vcard:fn 'Desk'; vcard:hasEmail 'desk' ] .
        ex:a a dcat:Dataset; dct:title 'Airways'@en; dct:publisher ex:them; dct:identifier '1';
            healthdcatap:numberOfRecords '20'^^xsd:nonNegativeInteger;
            dcat:contactPoint [ a vcard:Kind; vcard:fn 'Desk'; vcard:hasEmail <mailto:a@example.org> ] .
        ex:c a dcat:Dataset; dct:title 'Cœur'@fr; dct:publisher ex:us .
        ex:f a dcat:Distribution; dct:title 'File' .
        ex:us a foaf:Agent; foaf:name 'Hospital' .
        ex:them a foaf:Agent; foaf:name 'University' .)";

private slots:
    void clipboardTextReadsAsSpreadsheetsWriteIt()
    {
        QCOMPARE(fromTabSeparated("a\tb\r\n\t\r\n"), (TextGrid{{"a", "b"}, {"", ""}}));
        QCOMPARE(fromTabSeparated("\"a\r\n\"\"b\"\"\"\tc"), (TextGrid{{"a\n\"b\"", "c"}}));
        QCOMPARE(fromTabSeparated("\"a\" b\t\"c\n"), (TextGrid{{"\"a\" b", "\"c"}}));
        QCOMPARE(fromTabSeparated({}), TextGrid());
        const TextGrid risky{{"=A1", " +1", "@x", "-x", "'=A1", "-5", "'s", ""}};
        QCOMPARE(toTabSeparated(risky), "'=A1\t' +1\t'@x\t'-x\t''=A1\t-5\t's\t\n");
        QCOMPARE(fromTabSeparated(toTabSeparated(risky)), risky);
    }

    void aThousandDatasetsChangeAndUndoInOneStep()
    {
        QByteArray turtle;
        for (int number = 0; number < 1000; ++number)
            turtle +=
                "ex:d" + QByteArray::number(number) + " a dcat:Dataset; dcat:keyword 'old'@en .\n";
        Table table(turtle);
        const QSet<Triple> before = table.triples();
        table.choose(0, 999, table.column("dcat:keyword"));
        QCOMPARE(table.window.workspace().selection().size(), 1000);
        table.trigger("changeField");
        table.find<QComboBox>("bulkMode")->setCurrentIndex(1);
        QTest::keyClicks(table.find("input", table.find("bulkEdit")), "new; newer");
        table.click("bulkApply");
        QCOMPARE(table.graph().size(), before.size() + 2000);
        QCOMPARE(table.view()->model()->index(999, table.column("dcat:keyword")).data(),
                 "old; new; newer");
        QCOMPARE(table.steps(), 1);
        table.trigger("undo");
        QCOMPARE(table.triples(), before);
        QCOMPARE(table.view()->selectedRecords().size(), 1000);
    }

    void anAgentIsSetOnManyAndAFieldIsCleared()
    {
        Table table(m_three);
        table.choose(0, 2, table.column("dct:publisher"));
        table.trigger("changeField");
        table.click("bulkApply");
        QVERIFY(table.find<QLabel>("bulkMessage")->text().startsWith("Give a value"));
        table.click("bulkPick");
        table.type("Univ");
        table.press(Qt::Key_Return);
        table.click("bulkApply");
        for (const char *record : {"ex:a", "ex:b", "ex:c"})
            QCOMPARE(table.of(record, "dct:publisher"), QList{term("ex:them")});

        table.choose(0, 2, table.column("dcat:contactPoint"));
        table.trigger("changeField");
        table.find<QComboBox>("bulkMode")->setCurrentIndex(2);
        table.click("bulkApply");
        QVERIFY(!table.graph().mentions(term("vcard:Kind")));
        QCOMPARE(table.steps(), 2);
    }

    void sortsByNameAndByNumber()
    {
        Table table(m_three);
        QCOMPARE(table.names(), "BAC");
        table.choose(0, 0, 0);
        table.view()->sortByColumn(0, Qt::DescendingOrder);
        QCOMPARE(table.names(), "CBA");
        QCOMPARE(table.view()->selectedRecords(), QList{term("ex:b")});
        const int count = table.column("healthdcatap:numberOfRecords");
        table.view()->sortByColumn(count, Qt::AscendingOrder);
        QCOMPARE(table.names(), "ABC");
        table.choose(0, 0, count);
        table.paste("3000");
        QCOMPARE(table.names(), "ABC");
        table.view()->sortByColumn(count, Qt::DescendingOrder);
        QCOMPARE(table.names(), "ABC");
    }

    void filtersByTextValueAndProblem()
    {
        Table table(m_three);
        auto *text = table.find<QLineEdit>("tableFilter");
        text->setText("hospital BOTTEN");
        QTRY_COMPARE(table.names(), "B");
        table.session().submit(
            {.added = {{term("ex:them"), term("foaf:name"), term("'Clinic'@en")}}}, {"Name"});
        table.session().submit(
            {.removed = {{term("ex:them"), term("foaf:name"), term("'University'")}}}, {"Name"});
        text->setText("clinic");
        QTRY_COMPARE(table.names(), "A");
        text->clear();
        QTRY_COMPARE(table.names(), "BAC");

        table.menuEntry("valueFilter", "dct:publisher")->trigger();
        table.type("Hosp");
        table.press(Qt::Key_Return);
        QCOMPARE(table.names(), "BC");
        table.click("anyValue");
        table.find<QComboBox>("problemFilter")
            ->setCurrentText("Problem in " + table.label("dcat:contactPoint"));
        QCOMPARE(table.names(), "BC");
    }

    void aCellShowsTheProblemOfItsPart()
    {
        Table table(m_three);
        const int contact = table.column("dcat:contactPoint");
        const QAbstractItemModel *model = table.view()->model();
        QVERIFY(model->index(0, contact).data(Qt::DecorationRole).isValid());
        QVERIFY(model->index(0, contact).data(Qt::ToolTipRole).toString().contains("desk"));
        QVERIFY(!model->index(1, contact).data(Qt::DecorationRole).isValid());
    }

    void typingEditsTheCellAndEnterOpensTheForm()
    {
        Table table(m_three);
        table.choose(1, 1, table.column("dct:identifier"));
        table.type("id-7");
        QCOMPARE(table.findAll("cellEditor").size(), 1);
        table.press(Qt::Key_Return);
        QCOMPARE(table.of("ex:a", "dct:identifier"), QList{term("'id-7'")});
        QVERIFY(table.findAll("cellEditor").isEmpty());
        table.press(Qt::Key_F2);
        QCOMPARE(table.findAll("cellEditor").size(), 1);
        table.press(Qt::Key_Escape);
        table.press(Qt::Key_Return);
        QVERIFY(table.findAll("recordTable").isEmpty());
        QCOMPARE(table.find<QLabel>("recordTitle")->text(), "Airways");
        QCOMPARE(table.window.workspace().selection(), QList{term("ex:a")});
    }

    void copyingAndPastingBackChangesNothing()
    {
        Table table(m_three);
        for (QAction *action : table.find<QToolButton>("tableColumns")->menu()->actions())
            action->setChecked(true);
        table.view()->selectAll();
        table.press(Qt::Key_C, Qt::ControlModifier);
        const QString copied = QGuiApplication::clipboard()->text();
        QVERIFY(copied.contains("'=1+1"));
        table.paste(QString(copied).replace("\n", "\r\n"));
        QCOMPARE(table.find<QLabel>("tableReport")->text(), "Changed 0 cells.");
        QCOMPARE(table.steps(), 0);
    }

    void aRowPastesOntoAnother()
    {
        Table table(m_three);
        for (const char *property : {"dct:title", "dct:temporal", "dct:publisher"}) {
            const int column = table.column(property);
            table.choose(0, 0, column);
            table.press(Qt::Key_C, Qt::ControlModifier);
            table.choose(1, 2, column);
            table.press(Qt::Key_V, Qt::ControlModifier);
        }
        QCOMPARE(table.dialogs.errors, QStringList());
        QCOMPARE(table.steps(), 3);
        QCOMPARE(table.of("ex:c", "dct:title"), table.of("ex:b", "dct:title"));
        QCOMPARE(table.of("ex:a", "dct:publisher"), QList{term("ex:us")});
        QCOMPARE(table.graph().subjects(term("rdf:type"), term("dct:PeriodOfTime")).size(), 3U);
    }

    void pastedTextIsReadAsAFormReadsIt()
    {
        Table table(m_three);
        table.choose(0, 0, table.column("dct:language"));
        table.paste("Dutch; English\r\nnl\r\n");
        const Term dutch = term("<http://publications.europa.eu/resource/authority/language/NLD>");
        QCOMPARE(table.of("ex:b", "dct:language").size(), 2);
        QCOMPARE(table.of("ex:a", "dct:language"), QList{dutch});
        table.choose(2, 2, table.column("dct:title"));
        table.paste("Cerveau [sic]");
        QCOMPARE(table.of("ex:c", "dct:title"), QList{term("'Cerveau [sic]'@fr")});
        table.press(Qt::Key_Delete);
        QVERIFY(table.of("ex:c", "dct:title").isEmpty());
    }

    void whatIsUnclearIsSaidAndNothingIsPasted()
    {
        Table table(m_three);
        table.choose(0, 0, table.column("dct:issued"));
        table.paste("2024-03-15\n03/04/2024\n");
        table.paste("2024\n2024\n2024\n2024\n");
        table.choose(2, 2, table.column("dcat:contactPoint"));
        table.paste("Desk");
        table.paste("Nobody here");
        QCOMPARE(table.dialogs.errors.size(), 4);
        QVERIFY(table.dialogs.errors[0].contains("can mean several things"));
        QVERIFY(table.dialogs.errors[1].contains("do not fit"));
        QVERIFY(table.dialogs.errors[2].contains("Several records are called 'Desk'"));
        QVERIFY(table.dialogs.errors[3].contains("Nothing in this file"));
        QCOMPARE(table.steps(), 0);
    }

    void selectedRecordsAreDeletedInOneStep()
    {
        Table table(m_three);
        const QSet<Triple> before = table.triples();
        table.choose(0, 1, 0);
        table.press(Qt::Key_Delete);
        QCOMPARE(table.names(), "BAC");
        table.dialogs.answers = {0};
        table.trigger("deleteRecord");
        QCOMPARE(table.names(), "C");
        QVERIFY(!table.graph().mentions(term("ex:f")));
        QCOMPARE(table.of("ex:cat", "dcat:dataset"), QList{term("ex:c")});
        table.trigger("undo");
        QCOMPARE(table.triples(), before);
        QCOMPARE(table.names(), "BAC");
    }

    void aHiddenTableCatchesUp()
    {
        Table table(m_three);
        const QAbstractItemModel *model = table.view()->model();
        table.trigger("addDataset");
        QVERIFY(table.findAll("recordTable").isEmpty());
        table.type("Diet");
        table.trigger("addDataset");
        table.type("Eyes");
        QCOMPARE(model->rowCount(), 4);
        table.trigger("showTable");
        QCOMPARE(table.names(), "BACDE");
    }

    void classAndColumnsAreRemembered()
    {
        Table table(m_three);
        table.find<QComboBox>("tableClass")->setCurrentText("Distributions");
        QCOMPARE(table.names(), "F");
        const int columns = table.view()->model()->columnCount();
        table.column("dct:issued");
        table.choose(0, 0, 1);
        table.press(Qt::Key_F2);
        QVERIFY(table.window.files().open(table.filePath(), {"health-ri-2"}));
        table.trigger("showTable");
        QCOMPARE(table.names(), "F");
        QCOMPARE(table.view()->model()->columnCount(), columns + 1);
        VERIFY_OK(table.window.workspace().chooseRules({"dcat-ap-3"}));
        QCOMPARE(table.names(), "F");
    }
};

STEWARD_TEST(RecordTableTest)
#include "recordtabletest.moc"
