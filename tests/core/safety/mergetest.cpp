#include "core/safety/merge.h"
#include "core/rdf/graphcomparison.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class MergeTest : public QObject
{
    Q_OBJECT

    static std::unique_ptr<Document> edited(const QByteArray &base, const QByteArray &ours)
    {
        std::unique_ptr<Document> document = documentOf(base);
        document->setKnownFile(withPrefixes(base));
        document->apply(document->changeToText(withPrefixes(ours)));
        return document;
    }

private slots:
    void merges_data()
    {
        for (const char *column : {"base", "ours", "theirs", "merged", "conflict"})
            QTest::addColumn<QByteArray>(column);
        // Without `merged`, merging must not be possible.
        const auto row = [](const char *name, const QByteArray &base, const QByteArray &ours,
                            const QByteArray &theirs, const QByteArray &merged,
                            const QByteArray &conflict = {}) {
            QTest::newRow(name) << base << ours << theirs << merged << conflict;
        };
        row("other fields", "ex:d ex:a 1; ex:b 1 .", "ex:d ex:a 2; ex:b 1 .",
            "ex:d ex:a 1; ex:b 3 .", "ex:d ex:a 2; ex:b 3 .");
        row("same change", "ex:d ex:a 1 .", "ex:d ex:a 2 .", "ex:d ex:a 2 .", "ex:d ex:a 2 .");
        row("same new part", "ex:d ex:a 1 .", "ex:d ex:a 1; ex:p [ ex:q [ ex:n 1 ] ] .",
            "ex:d ex:a 2; ex:p [ ex:q [ ex:n 1 ] ] .", "ex:d ex:a 2; ex:p [ ex:q [ ex:n 1 ] ] .");
        row("same field", "ex:d a dcat:Dataset; dct:title 'a' .",
            "ex:d a dcat:Dataset; dct:title 'b' .", "ex:d a dcat:Dataset; dct:title 'c'; ex:n 1 .",
            "ex:d a dcat:Dataset; dct:title 'b'; ex:n 1 .",
            "Dataset 'a', Title: you have 'b', and the file has 'c'.");
        row("parts in another order", "ex:d ex:p [ ex:n 1 ], [ ex:n 2 ] .",
            "ex:d ex:p [ ex:n 1; ex:mine 1 ], [ ex:n 2 ] .",
            "ex:d ex:p [ ex:n 0 ], [ ex:n 2 ], [ ex:n 1; ex:theirs 1 ] .",
            "ex:d ex:p [ ex:n 0 ], [ ex:n 2 ], [ ex:n 1; ex:theirs 1; ex:mine 1 ] .");
        row("one part deleted, another edited", "ex:d ex:p [ ex:n 1 ], [ ex:n 2 ] .",
            "ex:d ex:p [ ex:n 1 ], [ ex:n 2; ex:mine 1 ] .", "ex:d ex:p [ ex:n 2 ] .",
            "ex:d ex:p [ ex:n 2; ex:mine 1 ] .");
        row("part replaced by a stranger", "ex:d ex:p [ a ex:T; ex:n 1 ] .",
            "ex:d ex:p [ a ex:T; ex:n 1; ex:mine 1 ] .", "ex:d ex:p [ a ex:T; ex:n 9 ] .", {},
            "deleted or replaced in the file");
        row("deleted there", "ex:d ex:a 1 . ex:e ex:a 1 .", "ex:d ex:a 1; ex:b 1 . ex:e ex:a 1 .",
            "ex:e ex:a 1 .", {}, "deleted or replaced in the file");
        row("deleted here", "ex:d ex:a 1 . ex:e ex:a 1 .", "ex:e ex:a 1 .",
            "ex:d ex:a 1; ex:b 1 . ex:e ex:a 1 .", {}, "you deleted");
        row("deleted there, linked here", "ex:d ex:a 1 . ex:e ex:a 1 .",
            "ex:d ex:a 1 . ex:e ex:a 1; ex:b ex:d .", "ex:e ex:a 1 .", {},
            "you changed or used it");
        row("deleted by both", "ex:d ex:p [ ex:n 1 ] . ex:e ex:a 1 .", "ex:e ex:a 2 .",
            "ex:e ex:a 1 .", "ex:e ex:a 2 .");
        row("ring and list", "_:a ex:p _:b . _:b ex:q _:a . ex:d ex:l (1 2) .",
            "_:a ex:p _:b . _:b ex:q _:a . ex:d ex:l (1 2); ex:a 1 .",
            "_:b ex:q _:a . _:a ex:p _:b . ex:d ex:l (1 2 3) .",
            "_:a ex:p _:b . _:b ex:q _:a . ex:d ex:l (1 2 3); ex:a 1 .");
    }

    void merges()
    {
        QFETCH(QByteArray, base);
        QFETCH(QByteArray, ours);
        QFETCH(QByteArray, theirs);
        QFETCH(QByteArray, merged);
        QFETCH(QByteArray, conflict);
        const std::unique_ptr<Document> document = edited(base, ours);
        const Result<Merge> merge = planMerge(*document, withPrefixes(theirs));
        VERIFY_OK(merge);
        QCOMPARE(merge->conflicts.size(), conflict.isEmpty() ? 0 : 1);
        QVERIFY2(merge->conflicts.value(0).contains(conflict),
                 qPrintable(merge->conflicts.value(0)));
        QCOMPARE(merge->isPossible, !merged.isEmpty());
        if (merge->isPossible) {
            document->apply(merge->toTheirs);
            document->apply(merge->ours);
            QVERIFY(sameGraph(document->graph(), graphOf(merged)));
        }
    }

    void commentsOfBothSidesSurvive()
    {
        const std::unique_ptr<Document> document =
            edited("# dropped there\nex:d ex:a 1 .", "# dropped there\nex:d ex:a 2 . # mine");
        const Result<Merge> merge = planMerge(*document, withPrefixes("ex:d ex:a 1 . # theirs"));
        VERIFY_OK(merge);
        QCOMPARE(merge->movedComments, QByteArrayList{"# mine"});
        document->apply(merge->toTheirs);
        document->apply(merge->ours);
        const QByteArray text = document->source()->text.value_or("");
        QVERIFY2(text.contains("# mine") && text.contains("# theirs") && !text.contains("dropped"),
                 text);
    }

    void faultyTextIsReloadedButNotMerged()
    {
        const std::unique_ptr<Document> document = edited("ex:d ex:a 1 .", "ex:d ex:a 2 .");
        QVERIFY(!planMerge(*document, "<<<<<<< HEAD"));
        const Result<Change> reload = planReload(*document, "<<<<<<< HEAD");
        VERIFY_OK(reload);
        document->apply(*reload);
        QCOMPARE(document->source()->text, "<<<<<<< HEAD");
        QVERIFY(!planMerge(*document, withPrefixes("ex:d ex:a 1 .")));
    }

    void changeOfEqualSizeAndTimeJustAfterReadingIsNotOverwritten()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a.ttl"), "<a> <b> 1 .");
        const QDateTime time = QFileInfo(path).lastModified();
        const Result<ParsedRdf> parsed = readRdfFile(path);
        QFile file(writeFile(path, "<a> <b> 2 ."));
        QVERIFY(file.open(QIODevice::Append)
                && file.setFileTime(time, QFile::FileModificationTime));
        file.close();

        Document document(profileOf(), *parsed, path);
        QVERIFY(!document.save(path));
        QVERIFY(!document.save(folder.filePath("./a.ttl")));
        QCOMPARE(readFile(path), "<a> <b> 2 .");
        VERIFY_OK(document.overwrite(path));
        // The same bytes at a later time are no change.
        writeFile(path, "<a> <b> 1 .");
        QVERIFY(!document.hasChangedOnDisk());
    }
};

STEWARD_TEST(MergeTest)
#include "mergetest.moc"
