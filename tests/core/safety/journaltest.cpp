#include "core/safety/journal.h"
#include "core/rdf/graphcomparison.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class JournalTest : public QObject
{
    Q_OBJECT

    static void leave(const QString &folder, const Document &document, const Draft &draft = {})
    {
        Journal journal(folder);
        journal.write(unsavedWorkOf(document, {"dcat-ap-3", {"/own.ttl"}}, draft));
        QVERIFY(journal.finish());
    }

    static std::unique_ptr<Document> recovered(const QString &folder)
    {
        const LeftJournals left = findLeftJournals(folder);
        std::optional<RecoveredWork> found =
            left.sound.isEmpty() ? std::nullopt : left.sound.first().folder.read();
        if (!found)
            qFatal("Nothing was recovered.");
        auto document =
            std::make_unique<Document>(profileOf(), std::move(found->start), found->work.path);
        redoWork(found->work, *document);
        return document;
    }

    static QString onlyJournal(const QTemporaryDir &folder)
    {
        return folder.filePath(QDir(folder.path()).entryList({"*.journal"}).value(0));
    }

private slots:
    void recoveredWorkSavesAsTheSameBytes_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        const QByteArray turtle = withPrefixes(
            "# mine\r\nex:d dcat:distribution [ dct:title 'a' ], [ dct:title 'b' ] . # too\r\n");
        QTest::newRow("Turtle") << "a.ttl" << QByteArray("\xEF\xBB\xBF" + turtle);
        QTest::newRow("N-Triples")
            << "a.nt" << *serialize(readTurtle(turtle)->graph, RdfFormat::NTriples, {});
        QTest::newRow("RDF/XML") << "a.rdf"
                                 << *serialize(readTurtle(turtle)->graph, RdfFormat::RdfXml, {});
    }

    void recoveredWorkSavesAsTheSameBytes()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, text);
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath(name), text);
        Document document(profileOf(), *readRdfFile(path), path);
        const Term second = document.graph().subjects(term("dct:title"), term("'b'")).front();
        const Term fresh = Term::blank();
        document.apply(Edit{{{second, term("dct:title"), term("'b'")}},
                            {{second, term("dct:title"), term("'één'@nl-BE")}}});
        document.apply(
            Edit{.added = {{second, term("ex:part"), fresh}, {fresh, term("ex:n"), term("01")}}});
        leave(folder.path(), document);

        const std::unique_ptr<Document> again = recovered(folder.path());
        QVERIFY(sameGraph(again->graph(), document.graph()));
        QCOMPARE(again->path(), path);
        VERIFY_OK(document.save(folder.filePath("first-" + name)));
        VERIFY_OK(again->save(path));
        QCOMPARE(readFile(path), readFile(document.path()));
    }

    void newFileKeepsItsDraftAndItsRules()
    {
        const QTemporaryDir folder;
        const Document document(profileOf(), {.graph = graphOf("[] a dcat:Dataset .")});
        const Triple typed{document.graph().subjects().first(), term("dct:title"), term("'Hal'")};
        leave(folder.path(), document, {.edits = {Edit{.added = {typed}}}});
        QVERIFY(sameGraph(recovered(folder.path())->graph(),
                          graphOf("[] a dcat:Dataset; dct:title 'Hal' .")));
        const RecoveredWork found =
            JournalFolder(onlyJournal(folder)).read().value_or(RecoveredWork());
        QCOMPARE(found.work.rules, (RuleChoice{"dcat-ap-3", {"/own.ttl"}}));
    }

    void brokenSourceComesBack()
    {
        const QTemporaryDir folder;
        const std::unique_ptr<Document> document = documentOf("ex:d a dcat:Dataset .");
        document->apply(document->changeToText("<a> <b> 'unfinis"));
        leave(folder.path(), *document);
        QVERIFY(recovered(folder.path())->hasSyntaxError());
        QCOMPARE(recovered(folder.path())->source()->text, "<a> <b> 'unfinis");
    }

    void recoveredWorkNoticesThatTheFileChanged()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a.ttl"), "<a> <b> 1 .");
        leave(folder.path(), Document(profileOf(), *readRdfFile(path), path));
        writeFile(path, "<a> <b> 2 .");
        QVERIFY(!recovered(folder.path())->save(path));
        QCOMPARE(readFile(path), "<a> <b> 2 .");
    }

    void textIsSharedAndWrittenOnce()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a.ttl"), exampleText());
        Document document(profileOf(), *readRdfFile(path), path);
        document.apply(Edit{.added = {{term("ex:d"), term("dct:title"), term("'a'")}}});
        const UnsavedWork work = unsavedWorkOf(document, {});
        const Source &origin = *document.revision().origin;
        QVERIFY(work.text.value_or("").isSharedWith(origin.text.value_or("")));
        QVERIFY(work.triples.isSharedWith(origin.map.triples()));

        leave(folder.path(), document);
        const QFileInfoList files = QDir(onlyJournal(folder)).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 2);
        QVERIFY(QFileInfo(onlyJournal(folder) + "/index").size() < 1000);
#ifdef Q_OS_UNIX
        for (const QFileInfo &file : files + QFileInfoList{QFileInfo(onlyJournal(folder))})
            QVERIFY(!file.permissions().testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
#endif
    }

    void journalInUseIsNotOffered()
    {
        const QTemporaryDir folder;
        Journal journal(folder.path());
        journal.write(unsavedWorkOf(*documentOf("ex:d a dcat:Dataset ."), {}));
        QVERIFY(journal.finish());
        QVERIFY(findLeftJournals(folder.path()).sound.isEmpty());
        QVERIFY(!QDir(folder.path()).isEmpty());
        journal.clear();
        journal.finish();
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void damagedIsSetAsideAndNewerIsLeftAlone()
    {
        const QTemporaryDir folder;
        leave(folder.path(), *documentOf("ex:d a dcat:Dataset ."));
        const QString journal = onlyJournal(folder);
        const QByteArray index = readFile(journal + "/index");
        for (qsizetype size = 0; size < index.size(); ++size) {
            writeFile(journal + "/index", index.first(size));
            QVERIFY(!JournalFolder(journal).read());
        }

        writeFile(journal + "/index", index);
        QVERIFY(JournalFolder(journal).read());
        writeFile(QDir(journal).entryInfoList(QDir::Files, QDir::Name).first().filePath(), "");
        QVERIFY(!JournalFolder(journal).read());

        writeFile(journal + "/index", "dcat-steward journal 2\nanything");
        const LeftJournals newer = findLeftJournals(folder.path());
        QVERIFY(newer.sound.isEmpty() && newer.setAside.isEmpty());
        QCOMPARE(readFile(journal + "/index"), "dcat-steward journal 2\nanything");

        writeFile(journal + "/index", index.chopped(1));
        QCOMPARE(findLeftJournals(folder.path()).setAside, QStringList(journal + ".damaged"));
        QVERIFY(findLeftJournals(folder.path()).setAside.isEmpty());
    }

    void failureIsReportedOnce()
    {
        const QTemporaryDir folder;
        Journal journal(writeFile(folder.filePath("no-folder"), ""));
        int reports = 0;
        connect(&journal, &Journal::failed, this, [&reports] { ++reports; });
        for (int round = 0; round < 3; ++round) {
            journal.write({});
            QVERIFY(!journal.finish());
        }
        QCoreApplication::processEvents();
        QCOMPARE(reports, 1);
    }
};

STEWARD_TEST(JournalTest)
#include "journaltest.moc"
