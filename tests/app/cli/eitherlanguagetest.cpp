#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QFile>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

/// What a command finds and writes does not depend on the language in which it speaks.
class EitherLanguageTest final : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static QStringList verdictOn(const QString &path, const QString &language)
    {
        const QJsonDocument json =
            CliRun({"validate", path, "--format=json", "--hints", "--lang", language}).json();
        QStringList lines{json[u"profile"].toString()};
        for (const QJsonValue finding : json[u"findings"].toArray()) {
            QStringList parts;
            for (const char *key : {"severity", "path", "constraint"})
                parts.append(finding[key].toString());
            lines.append(parts.join(u' ') + QString::number(finding[u"line"].toInt()));
        }
        lines.sort();
        return lines;
    }

    QByteArray writtenBy(const QStringList &command, const QString &language) const
    {
        const QString path = m_folder.filePath("out.ttl");
        QFile::remove(path);
        const CliRun run(command + QStringList{"-o", path, "--lang", language});
        return run.status < 2 ? readFile(path) : QByteArray();
    }

private slots:
    void publicRecordsFareAlike()
    {
        REQUIRE_SHARED();
        const QStringList paths = sharedRecords();
        for (qsizetype index = 0; index < paths.size(); index += 6) {
            const QString &path = paths[index];
            const QStringList verdict = verdictOn(path, "en");
            QVERIFY2(!verdict.contains(QString()) && verdictOn(path, "nl") == verdict,
                     qPrintable(path));
            for (const QStringList &command :
                 {QStringList{"fix", path},
                  QStringList{"migrate", path, "--from=dcat-ap-1.1", "--to=health-ri-2"}}) {
                const QByteArray english = writtenBy(command, "en");
                QVERIFY2(!english.isEmpty() && writtenBy(command, "nl") == english,
                         qPrintable(command.join(u' ')));
            }
        }
    }

    void newTextGetsTheSameLanguage()
    {
        const QString path =
            writeFile(m_folder.filePath("in.ttl"), withPrefixes("ex:d a dcat:Dataset ."));
        const QStringList command{"set",
                                  path,
                                  "--class=dcat:Dataset",
                                  "--field=dct:title",
                                  "--value=Heart",
                                  "--profile=health-ri-2"};
        QVERIFY(writtenBy(command, "en").contains(R"("Heart"@en)"));
        QCOMPARE(writtenBy(command, "nl"), writtenBy(command, "en"));
    }
};

STEWARD_TEST(EitherLanguageTest)
#include "eitherlanguagetest.moc"
