#include "core/document/wording.h"
#include "core/rdf/iri.h"
#include "forms/nodeform.h"
#include "forms/widgets/section.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDirIterator>
#include <QMenu>
#include <QToolButton>

using namespace steward;
using namespace steward::testing;

/// Every class of every profile can be filled in through its form, without an error.
class EveryClassTest final : public QObject
{
    Q_OBJECT

    /// Types the field's own example, which so is tested too.
    static void fillField(Driver &driver, FieldView *view, QList<Term> &toFill)
    {
        const Field &field = view->field();
        Section::reveal(view);
        if (field.editor == Editor::Nested) {
            Driver::settle();
            if (!Driver::nestedForm(view))
                driver.click("add", view);
            fillForm(driver, *Driver::nestedForm(view), toFill);
        } else if (field.editor == Editor::Link && !field.targets.isEmpty()) {
            toFill.append(driver.window.workspace().current());
            auto *button = driver.find<QToolButton>("new", view);
            if (button->menu())
                button->menu()->actions().first()->trigger();
            else
                driver.click(button);
            toFill.append(driver.window.workspace().current());
        } else {
            driver.find("input", view)->setFocus();
            driver.type(field.editor == Editor::Link ? "https://example.org/other" : field.example);
            driver.press(Qt::Key_Tab);
        }
    }

    static void fillForm(Driver &driver, const NodeForm &form, QList<Term> &toFill)
    {
        const Term record = form.anchor().record();
        QList<FieldView *> views = form.views();
        // A period has no mandatory field, but needs a start or an end.
        if (views.first()->field().obligation != Obligation::Mandatory)
            views = {views.first()};
        else
            views.removeIf([](const FieldView *view) {
                return view->field().obligation != Obligation::Mandatory;
            });
        for (FieldView *view : std::as_const(views)) {
            if (!view->isFilled())
                fillField(driver, view, toFill);
            if (driver.window.workspace().current() != record)
                return;
        }
    }

private slots:
    void mandatoryFieldsSuffice_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::addColumn<QByteArray>("type");
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries()) {
            for (const RecordClass *recordClass : profileOf(entry.id)->classes()) {
                QVERIFY2(recordClass->iri, qPrintable(entry.id + ' ' + recordClass->label));
                QTest::newRow(qPrintable(entry.id + ' ' + compactName(recordClass->iri)))
                    << entry.id << recordClass->iri.text().toUtf8();
            }
        }
    }

    void mandatoryFieldsSuffice()
    {
        QFETCH(QString, profile);
        QFETCH(QByteArray, type);
        Driver driver("ex:it a <" + type + "> .", {profile});
        QList<Term> toFill{term("ex:it")};
        for (int round = 0; !toFill.isEmpty(); ++round) {
            QVERIFY(round < 30);
            driver.select(toFill.takeLast());
            fillForm(driver, *driver.form()->form(), toFill);
        }
        QVERIFY(driver.graph().size() > 1);
        for (const Finding &problem : driver.session().document().findings().problems())
            QVERIFY2(problem.severity != Severity::Error,
                     qPrintable(messageText(driver.session().records(), problem)));
    }

    void everyOfficialShapesFileGivesForms()
    {
        REQUIRE_SHARED();
        int files = 0;
        for (QDirIterator each(sharedPath("shapes"), {"*.ttl"}, QDir::Files,
                               QDirIterator::Subdirectories);
             each.hasNext(); ++files) {
            const QString path = each.next();
            Driver driver(RuleChoice{{}, {path}});
            QCOMPARE(driver.dialogs.errors, QStringList());
            const ProfilePointer profile = driver.window.workspace().profile();
            QVERIFY2(!profile->classes().isEmpty(), qPrintable(path));
            for (const RecordClass *recordClass : profile->classes()) {
                if (!recordClass->iri)
                    continue;
                QVERIFY(driver.window.files().startFile(recordClass->iri));
                QCOMPARE(driver.form()->form()->views().size(),
                         std::ssize(profile->classByIri(recordClass->iri)->fields));
                for (const Field &field : recordClass->fields)
                    QVERIFY(!field.label.isEmpty());
            }
        }
        QCOMPARE(files, 20);
    }
};

STEWARD_TEST(EveryClassTest)
#include "everyclasstest.moc"
