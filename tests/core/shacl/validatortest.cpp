#include "core/shacl/validator.h"
#include "core/rdf/iri.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class ValidatorTest final : public QObject
{
    Q_OBJECT

    /// "focus constraint" for each finding, sorted.
    static QStringList check(const QByteArray &shapesText, const QByteArray &dataText)
    {
        const auto shapes = Shapes::compile(graphOf(shapesText));
        if (!shapes)
            return {shapes.error().text};
        const Graph data = graphOf(dataText);
        QStringList lines;
        for (const Finding &finding : Validator(**shapes, data).validateAll())
            lines.append(localName(finding.focus) + ' ' + finding.constraint);
        lines.sort();
        return lines;
    }

    static QByteArray chainOf(int length, const char *link)
    {
        QByteArray text;
        for (int index = 0; index < length; ++index)
            text += QString(link).arg(index).arg(index + 1).toUtf8();
        return text;
    }

    const QByteArray m_namedFriends = R"(ex:Person sh:targetClass ex:P ;
        sh:property [ sh:path ex:name ; sh:minCount 1 ], [ sh:path ex:knows ; sh:node ex:Person ] .)";

private slots:
    void ringOfSoundRecordsConforms()
    {
        QCOMPARE(
            check(
                m_namedFriends,
                "ex:a a ex:P; ex:name 1; ex:knows ex:b . ex:b a ex:P; ex:name 2; ex:knows ex:a ."),
            QStringList());
    }

    void faultInARingReachesEveryRecord()
    {
        QCOMPARE(check(m_namedFriends,
                       R"(ex:a a ex:P; ex:knows ex:b . ex:b a ex:P; ex:name 2; ex:knows ex:c .
                                          ex:c a ex:P; ex:name 3; ex:knows ex:a .)"),
                 QStringList({"a MinCount", "a Node", "b Node", "c Node"}));
    }

    void longChainNeedsNoStack()
    {
        const QByteArray chain =
            "ex:n0 a ex:P . " + chainOf(100'000, "ex:n%1 ex:name 1; ex:knows ex:n%2 . ");
        QCOMPARE(check(m_namedFriends, chain), QStringList("n0 Node"));
        QCOMPARE(
            check("ex:S sh:targetClass ex:P; sh:path ex:knows; sh:minCount 1; sh:property ex:S .",
                  chain),
            QStringList("n100000 MinCount"));
    }

    void recursionThroughNotIsExactWithoutARing()
    {
        const QByteArray even = "ex:Even sh:targetSubjectsOf ex:next; sh:property [ sh:path "
                                "ex:next; sh:not ex:Even ] .";
        QCOMPARE(check(even, chainOf(4, "ex:n%1 ex:next ex:n%2 . ")),
                 QStringList({"n1 Not", "n3 Not"}));
    }

    void patternThatBacktracksEnds()
    {
        QCOMPARE(check("ex:S sh:targetNode ex:a; sh:path ex:p; sh:pattern '^(a+)+$' .",
                       "ex:a ex:p '" + QByteArray(80, 'a') + "!' ."),
                 QStringList("a Pattern"));
    }

    void subclassesComeFromTheDataAlone()
    {
        const QByteArray shapes =
            "ex:S sh:targetClass ex:P; sh:nodeKind sh:Literal . ex:Q rdfs:subClassOf ex:P .";
        QCOMPARE(check(shapes, "ex:a a ex:Q ."), QStringList());
        QCOMPARE(check(shapes, "ex:a a ex:Q . ex:Q rdfs:subClassOf ex:P, ex:Q ."),
                 QStringList("a NodeKind"));
    }

    void namesRulesThatItCannotRun()
    {
        const auto shapes = Shapes::compile(graphOf(R"(
            ex:Query sh:targetClass ex:P ; sh:property [ sh:path dct:title ; sh:sparql [] ] .
            ex:Chooser sh:target [] .
            ex:Own a sh:ConstraintComponent ; sh:parameter [ sh:path ex:shout ] .
            ex:User sh:targetNode ex:a ; ex:shout true .)"));
        VERIFY_OK(shapes);
        QStringList messages;
        for (const UnsupportedRule &rule : (*shapes)->unsupported())
            messages.append(rule.message.section(", which", 0, 0).remove("https://example.org/"));
        QCOMPARE(messages,
                 QStringList({"The shape Chooser uses sh:target", "The shape User uses shout",
                              "The shape Query (dct:title) uses sh:sparql"}));
    }

    void refusesMalformedShapesByName()
    {
        for (const char *fault :
             {"sh:minCount 'one'", "sh:pattern '('", "sh:in 1", "sh:nodeKind ex:X",
              "sh:path _:p . _:p sh:inversePath _:p", "sh:or (1)", "sh:class 'x'"}) {
            const QString message =
                check("ex:Bad a sh:NodeShape; " + QByteArray(fault) + " .", "").value(0);
            QVERIFY2(message.contains("example.org/Bad is malformed"), fault);
        }
        QVERIFY(check(chainOf(5000, "ex:s%1 a sh:NodeShape; sh:node ex:s%2 . "), "")
                    .value(0)
                    .contains("limit of 200"));
    }
};

STEWARD_TEST(ValidatorTest)
#include "validatortest.moc"
