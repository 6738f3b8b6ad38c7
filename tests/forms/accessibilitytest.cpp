#include "core/profile/typedtext.h"
#include "forms/nodeform.h"
#include "forms/widgets/section.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QAccessible>
#include <QApplication>
#include <QToolButton>

using namespace steward;
using namespace steward::testing;

/// What a steward meets in the forms with only a keyboard and a screen reader.
class AccessibilityTest final : public QObject
{
    Q_OBJECT

    static QString spoken(QWidget *control, QAccessible::Text part = QAccessible::Description)
    {
        return QAccessible::queryAccessibleInterface(control)->text(part);
    }

    /// Each field's own example, and in nested parts that of the first field.
    static void addValues(Edit &edit, Term node, const RecordClass &recordClass, bool isNested)
    {
        for (const Field &field : recordClass.fields) {
            Term value = readTypedText(field, field.example).value;
            if (field.editor == Editor::Nested) {
                if (isNested)
                    continue;
                value = Term::blank();
                addValues(edit, value, *field.targets.first(), true);
            }
            if (value)
                edit.added.append({node, field.property(), value});
            if (value && isNested)
                return;
        }
    }

    static void unfoldAll(const QWidget *form)
    {
        for (QToolButton *toggle : form->findChildren<QToolButton *>("sectionToggle"))
            toggle->setChecked(true);
        Driver::settle();
    }

    /// Found by their kind, so that one that refuses the cursor is found too.
    static QWidgetList controlsIn(const QWidget *form)
    {
        QWidgetList controls = form->findChildren<QWidget *>();
        controls.removeIf([](const QWidget *widget) {
            const auto isA = [widget](const char *kind) { return widget->inherits(kind); };
            const auto kinds = {"QLineEdit", "QPlainTextEdit", "QComboBox", "QAbstractButton",
                                "QAbstractItemView"};
            // A line's icons have keys of their own, and a box's line is the box.
            const QWidget *holder = widget->parentWidget();
            return !widget->isVisible() || !widget->isEnabled() || holder->inherits("QLineEdit")
                   || holder->inherits("QComboBox") || std::ranges::none_of(kinds, isA);
        });
        return controls;
    }

    static const FieldView *fieldOf(const QWidget *control)
    {
        while (control && !qobject_cast<const FieldView *>(control))
            control = control->parentWidget();
        return qobject_cast<const FieldView *>(control);
    }

    static QWidgetList tabThrough(QWidget *form)
    {
        QWidgetList reached;
        form->findChild<QWidget *>("changeAddress")->setFocus();
        for (QWidget *at = QApplication::focusWidget();
             form->isAncestorOf(at) && !reached.contains(at); at = QApplication::focusWidget()) {
            reached.append(at);
            QTest::keyClick(at, Qt::Key_Tab);
        }
        return reached;
    }

    static QStringList faultsIn(QWidget *form)
    {
        unfoldAll(form);
        const QWidgetList reached = tabThrough(form);
        QStringList faults;
        if (form->isAncestorOf(QApplication::focusWidget()))
            faults.append("Tab does not lead out of the form");
        for (QWidget *control : controlsIn(form)) {
            const FieldView *view = fieldOf(control);
            const QString which =
                (view ? view->objectName() : QString()) + ' ' + control->objectName();
            if (!reached.contains(control))
                faults.append(which + " is out of the tab order");
            // On Linux, Qt gives the text of a box as its name, which would hide that it has none.
            if ((control->inherits("QComboBox") ? control->accessibleName()
                                                : spoken(control, QAccessible::Name))
                    .isEmpty())
                faults.append(which + " has no name");
            if (view && control->objectName() == u"input"
                && spoken(control).startsWith("Mandatory.")
                       != (view->field().obligation == Obligation::Mandatory))
                faults.append(which + " is wrong about being mandatory");
        }
        return faults;
    }

private slots:
    void everyEditorIsNamedAndReached_data()
    {
        QTest::addColumn<QString>("profile");
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries())
            QTest::newRow(qPrintable(entry.id)) << entry.id;
    }

    void everyEditorIsNamedAndReached()
    {
        QFETCH(QString, profile);
        Driver driver(RuleChoice{profile});
        for (const RecordClass *recordClass : profileOf(profile)->classes()) {
            const Term record = term("ex:it");
            Edit values{.added = {{record, term("rdf:type"), recordClass->iri},
                                  {record, term("ex:unknown"), Term::tagged("kept", "en")}}};
            addValues(values, record, *recordClass, false);
            ParsedRdf content;
            content.graph.apply(values);
            driver.window.workspace().open(std::move(content), {}, {});
            driver.select(record);
            QVERIFY(std::ssize(driver.form()->form()->views()) > std::ssize(recordClass->fields));
            const QStringList faults = faultsIn(driver.form());
            QVERIFY2(faults.isEmpty(), qPrintable(recordClass->label + ": " + faults.join("; ")));
        }
    }

    void theWalkFindsWhatIsUnnamedOrPassedOver()
    {
        Driver driver("ex:it a dcat:Distribution .");
        QCOMPARE(faultsIn(driver.form()), QStringList());
        driver.line("dcat:accessURL")->setFocusPolicy(Qt::ClickFocus);
        driver.line("dcat:byteSize")->setAccessibleName({});
        QCOMPARE(faultsIn(driver.form()),
                 QStringList({"dcat:accessURL input is out of the tab order",
                              "dcat:byteSize input has no name"}));
    }

    void aProblemIsToldAsItComesAndGoes()
    {
        Driver driver("ex:it a dcat:Distribution .");
        QLineEdit *size = driver.line("dcat:byteSize");
        const FieldView *view = driver.field("dcat:byteSize");

        driver.fill("dcat:byteSize", "plenty");
        QVERIFY(spoken(size).startsWith("Mandatory. Error: " + view->messages().value(0)));
        QVERIFY(spoken(size).contains("plenty"));

        driver.fill("dcat:byteSize", "2 GB");
        QCOMPARE(spoken(size), "Mandatory. " + view->field().help);
    }

    void onlyTheValueWithTheProblemTellsOfIt()
    {
        Driver driver(
            R"(ex:it a dcat:Dataset ; foaf:page <https://example.org/a>, "no address" .)");
        for (const qsizetype row : {0, 1}) {
            QLineEdit *line = driver.line("foaf:page", row);
            QCOMPARE(spoken(line).contains("Error: "), line->text() == u"no address");
        }
    }

    void keywordsAndLongListsTellTheirState()
    {
        QByteArray turtle = R"(ex:it a dcat:Dataset ; foaf:page "no address")";
        for (int page = 0; page < 60; ++page)
            turtle += ", ex:page" + QByteArray::number(page);
        Driver driver(turtle + " .");
        QVERIFY(spoken(driver.line("dcat:keyword")).startsWith("Mandatory. Error: "));
        driver.fill("dcat:keyword", "sleep;");
        QVERIFY(!spoken(driver.line("dcat:keyword")).contains("Error: "));
        QVERIFY(spoken(driver.find("valueList", driver.field("foaf:page"))).contains("no address"));
    }
};

STEWARD_TEST(AccessibilityTest)
#include "accessibilitytest.moc"
