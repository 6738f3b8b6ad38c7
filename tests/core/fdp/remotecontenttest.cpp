#include "core/fdp/remotecontent.h"

#include "tests/core/fdp/publishingfixture.h"

using namespace steward;
using namespace steward::testing;

/// What the protocol leaves to each server, and the stand-in therefore does in one way only.
class RemoteContentTest : public QObject
{
    Q_OBJECT

private slots:
    void findsTheProfileAtAnyPath()
    {
        const QByteArray own = R"(<https://fdp.example.org/dataset/1> dct:conformsTo
                ex:standard, <https://fdp.example.org/dataset/1#rules>,
                <https://fdp.example.org/dataset/2> .
            ex:standard rdfs:label 'A standard' .
            <https://fdp.example.org/dataset/1#rules> rdfs:label 'Our rules' . )";
        const Graph served = graphOf(own + R"(<https://fdp.example.org/dataset/1> dct:conformsTo
                <https://fdp.example.org/profiles/dataset> .
            <https://fdp.example.org/profiles/dataset> rdfs:label 'Dataset Profile' .)");
        QCOMPARE(digestOf(withoutBookkeeping(served, term("<https://fdp.example.org/dataset/1>"),
                                             term("<https://fdp.example.org>"))),
                 digestOf(graphOf(own)));
    }

    void comparesValuesNotSpellings_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QString>("sent");
        QTest::addColumn<QString>("stored");
        QTest::addColumn<bool>("isSame");
        const auto row = [](const char *type, const char *sent, const char *stored, bool isSame) {
            QTest::addRow("%s as %s", sent, stored) << type << sent << stored << isSame;
        };
        row("dateTime", "2020-01-01T00:00:00Z", "2020-01-01T00:00:00+00:00", true);
        row("dateTime", "2020-01-01T00:30:00+01:00", "2019-12-31T23:30:00.000Z", true);
        row("dateTime", "2020-01-01T01:00:00.5+01:00", "2020-01-01T00:00:00.500Z", true);
        row("dateTime", "2020-01-01T00:00:00Z", "2020-01-01T00:00:00.001Z", false);
        row("dateTime", "2020-01-01T00:00:00Z", "2020-01-01T00:00:00+01:00", false);
        row("nonNegativeInteger", "+012", "12", true);
        row("integer", "10", "1", false);
        row("integer", "9007199254740993", "9007199254740992", false);
        row("decimal", "10", "10.0", true);
        row("decimal", "-.50", "-0.5", true);
        row("decimal", "1.05", "1.5", false);
        row("double", "1.2E3", "1200.0", true);
        row("double", "INF", "0", false);
        row("boolean", "1", "true", true);
        row("boolean", "0", "true", false);
        row("string", "007", "7", false);
    }

    void comparesValuesNotSpellings()
    {
        QFETCH(QString, type);
        QFETCH(QString, sent);
        QFETCH(QString, stored);
        QFETCH(bool, isSame);
        const PublishingFixture site;
        const Term record = term("<https://fdp.example.org/dataset/1>");
        const auto holding = [&](const QString &text) {
            return graphOf(QStringLiteral("<%1> ex:value '%2'^^xsd:%3 .")
                               .arg(record.text(), text, type)
                               .toUtf8());
        };
        QCOMPARE(holdsTheSame(site.client, holding(stored), record, holding(sent)), isSame);
        QCOMPARE(digestOfServed(site.client, holding(stored), record)
                     == digestOfServed(site.client, holding(sent), record),
                 isSame);
    }
};

STEWARD_TEST(RemoteContentTest)
#include "remotecontenttest.moc"
