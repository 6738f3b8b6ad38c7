#include "core/document/checker.h"
#include "core/document/document.h"
#include "core/patch/turtlepatch.h"
#include "core/profile/detection.h"
#include "core/rdf/graphcomparison.h"
#include "core/rdf/turtlelexer.h"
#include "core/repair/fixes/fixplan.h"
#include "tests/support/profiles.h"
#include "tests/support/randomedits.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// What must hold after any edits. STEWARD_SEEDS asks for more random texts than CI takes.
class EditPropertiesTest final : public QObject
{
    Q_OBJECT

    static QByteArrayList commentsIn(const QByteArray &text)
    {
        QByteArrayList comments;
        TurtleLexer lexer(std::string_view(text.constData(), size_t(text.size())));
        for (Token token = lexer.next(); token.kind != Token::Kind::End; token = lexer.next()) {
            if (token.kind == Token::Kind::Comment)
                comments.append(text.mid(token.begin, token.end - token.begin));
        }
        return comments;
    }

    static SavedText saved(const Document &document)
    {
        const Revision revision = document.revision();
        const Result<SavedText> text =
            textToSave(document.records(), revision, revision.origin->format, {});
        return text ? *text : SavedText{{}, {text.error().text}};
    }

    /// The place where a patch that failed starts.
    static QString patched(const Document &document)
    {
        const auto [origin, edits] = document.revision();
        const QByteArray before = origin->text.value_or("");
        const QByteArray after =
            patchTurtle({before, origin->map.triples(), origin->layout}, NetChange::of(edits));
        const qsizetype same = std::ranges::mismatch(before, after).in1 - before.begin();
        const qsizetype start = std::max<qsizetype>(0, same - 40);
        return QString::fromUtf8(before.mid(start, 400) + "BECAME" + after.mid(start, 400));
    }

    /// Empty where all is well.
    static QString faultIn(const Document &document, const QByteArray &original)
    {
        const SavedText text = saved(document);
        if (!text.notices.isEmpty())
            return text.notices.first() + u'\n' + patched(document);
        const Result<ParsedRdf> read = readRdf(text.bytes);
        if (!read || !sameGraph(read->graph, document.graph()))
            return "The saved text is another graph.";
        if (commentsIn(text.bytes) != commentsIn(original))
            return "The comments differ.";
        const QList<Finding> live = document.findings().all();
        const QList<Finding> fresh = Checker(document.records()).checkAll();
        return std::ranges::is_permutation(live, fresh) ? "" : "The live findings are stale.";
    }

    static QString faultAfterEdits(Document &document, RandomEdits &random, int count)
    {
        const QByteArray original = saved(document).bytes;
        QList<Change> undoing;
        for (int step = 0; step < count; ++step) {
            undoing.prepend(document.apply(Change{random.edit(document.records())}));
            if (const QString fault = faultIn(document, original); !fault.isEmpty())
                return QString("After edit %1: %2").arg(step).arg(fault);
        }
        // Editing back by hand gives the same bytes as undoing does.
        QList<Edit> redoing;
        for (const Change &change : std::as_const(undoing))
            redoing.prepend(document.apply(change.edit));
        if (saved(document).bytes != original)
            return "Editing back gives other bytes.";
        for (const Edit &edit : std::as_const(redoing))
            document.apply(edit);
        for (const Change &change : std::as_const(undoing))
            document.apply(change);
        return saved(document).bytes == original ? faultIn(document, original)
                                                 : "Undo gives other bytes.";
    }

private slots:
    void holdOnRandomTexts()
    {
        const int seeds = std::max(400, qEnvironmentVariableIntValue("STEWARD_SEEDS"));
        for (int seed = 0; seed < seeds; ++seed) {
            RandomEdits random(seed);
            const QByteArray text = random.text();
            const Result<ParsedRdf> parsed = readRdf(text);
            VERIFY_OK(parsed);
            Document document(profileOf(seed % 2 == 0 ? "health-ri-2" : "dcat-ap-3"), *parsed);
            QCOMPARE(saved(document).bytes, text);
            const QString fault = faultAfterEdits(document, random, 6);
            QVERIFY2(fault.isEmpty(), qPrintable(QString("Seed %1. %2").arg(seed).arg(fault)));
        }
    }

    void holdOnPublicRecords()
    {
        REQUIRE_SHARED();
        const QStringList paths = sharedRecords();
        QVERIFY(paths.size() > 70);
        for (const QString &path : paths) {
            const Result<ParsedRdf> parsed = readRdfFile(path);
            Document document(profileOf(detectProfile(parsed->graph).profileId), *parsed);
            const QByteArray original = saved(document).bytes;
            if (parsed->notices.isEmpty())
                QVERIFY2(original == readFile(path), qPrintable(path));
            RandomEdits random(paths.indexOf(path));
            QString fault = faultAfterEdits(document, random, 5);
            document.apply(planSafeFixes(document.records()).edit);
            fault += faultIn(document, original);
            QVERIFY2(fault.isEmpty(), qPrintable(path + ": " + fault));
        }
    }
};

STEWARD_TEST(EditPropertiesTest)
#include "editpropertiestest.moc"
