#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// What `profiles ID` prints, against the specifications' own tables.
class SpecificationTest final : public QObject
{
    Q_OBJECT

    static QList<QStringList> rowsOf(const QString &profile)
    {
        QList<QStringList> rows;
        for (const QString &line :
             QString(readFile(sharedPath("specifications/fields.tsv"))).split('\n')) {
            if (line.startsWith(profile + '\t'))
                rows.append(line.split('\t'));
        }
        return rows;
    }

    /// Where the official shapes are stricter, or a row's obligation and minimum disagree, they
    /// decide.
    static QString stricterRule(const QStringList &row)
    {
        static const QHash<QString, QString> rules{
            {"health-ri-2 dcat:Distribution dct:title", "mandatory 1 n"},
            {"health-ri-1 dcat:Dataset dcat:contactPoint", "mandatory 1 1"},
            {"dcat-ap-nl-3 dcat:Catalog dcat:dataset", "mandatory 1 n"},
            {"dcat-ap-nl-3 dcat:Dataset dcat:spatialResolutionInMeters", "optional 0 1"},
            {"dcat-ap-nl-3 dcat:Dataset dcat:temporalResolution", "optional 0 1"},
            {"epos-1 foaf:Agent foaf:name", "mandatory 1 1"},
            {"epos-1 epos:Equipment dct:spatial", "optional 0 1"},
            {"epos-1 dct:Location locn:geometry", "mandatory 1 n"},
            {"epos-1 skos:ConceptScheme dct:description", "recommended 0 1"},
            {"epos-1 skos:ConceptScheme dct:title", "recommended 0 1"},
        };
        return rules.value(row.mid(0, 3).join(' '), row.mid(3).join(' '));
    }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void hasEveryField_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::addColumn<int>("count");
        QTest::newRow("health-ri-2") << "health-ri-2" << 143;
        QTest::newRow("health-ri-1") << "health-ri-1" << 54;
        QTest::newRow("dcat-ap-nl-3") << "dcat-ap-nl-3" << 131;
        QTest::newRow("epos-1") << "epos-1" << 247;
        QTest::newRow("dcat-ap-1.1") << "dcat-ap-1.1" << 78;
        QTest::newRow("dcat-ap-3") << "dcat-ap-3" << 0;
    }

    void hasEveryField()
    {
        QFETCH(QString, profile);
        QFETCH(int, count);
        QHash<QString, QJsonValue> fields;
        const QJsonArray classes =
            CliRun({"profiles", profile, "--format=json"}).json()["classes"].toArray();
        for (const QJsonValue recordClass : classes) {
            const QJsonArray own = recordClass["fields"].toArray();
            for (const QJsonValue field : own) {
                const QString name = recordClass["iri"].toString() + ' ' + field["path"].toString();
                QVERIFY2(!field["label"].toString().isEmpty() && !field["help"].toString().isEmpty()
                             && !field["example"].toString().isEmpty(),
                         qPrintable(name));
                fields.insert(name, field);
                for (const QString &other : field["otherPaths"].toVariant().toStringList())
                    fields.insert(recordClass["iri"].toString() + ' ' + other, field);
            }
        }
        QCOMPARE(rowsOf(profile).size(), count);
        QStringList differences;
        for (const QStringList &row : rowsOf(profile)) {
            const QJsonValue field = fields.value(expandName(row[1]).text() + ' '
                                                  + expandName(row[2].section('|', 0, 0)).text());
            const QString ours =
                QString("%1 %2 %3")
                    .arg(field["obligation"].toString(), QString::number(field["min"].toInt()),
                         field["max"].isNull() ? "n" : QString::number(field["max"].toInt()));
            if (ours != stricterRule(row))
                differences.append(row.join(' ') + " is " + ours);
        }
        QVERIFY2(differences.isEmpty(), qPrintable(differences.join('\n')));
    }
};

STEWARD_TEST(SpecificationTest)
#include "specificationtest.moc"
