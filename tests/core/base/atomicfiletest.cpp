#include "core/base/atomicfile.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/saver/savertext.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QThread>

using namespace steward;
using namespace steward::testing;

class AtomicFileTest : public QObject
{
    Q_OBJECT

    static QString saver() { return QCoreApplication::applicationDirPath() + "/steward-saver"; }
    static QStringList namesIn(const QTemporaryDir &folder)
    {
        return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden | QDir::System);
    }
    static bool isUnix() { return QDir::separator() == u'/'; }

private slots:
    void killedSaveLeavesTheFileWhollyOldOrWhollyNew()
    {
        const QTemporaryDir folder;
        const QByteArrayList texts{saverText(0), saverText(1)};
        const QString path = writeFile(folder.filePath("a.ttl"), texts[1]);
        QRandomGenerator random(5);
        int killedWhileWriting = 0;
        for (int round = 0; round < 200; ++round) {
            QProcess process;
            process.start(saver(), {"forever", path});
            QVERIFY(process.waitForReadyRead());
            QThread::usleep(random.bounded(10'000U));
            process.kill();
            QVERIFY(process.waitForFinished());
            QCOMPARE(process.exitStatus(), QProcess::CrashExit);
            QVERIFY2(texts.contains(readFile(path)), QByteArray::number(round));
            QVERIFY(namesIn(folder).size() <= 2);
            killedWhileWriting += int(namesIn(folder).size()) - 1;
        }
        qInfo("%d of 200 kills left a draft.", killedWhileWriting);
        QVERIFY(killedWhileWriting > 0);

        writeFile(folder.filePath("a.ttl.backup"), "the steward's own");
        VERIFY_OK(writeFileAtomically(path, "new"));
        QCOMPARE(namesIn(folder), (QStringList{"a.ttl", "a.ttl.backup"}));
    }

    void faultIsNamedAndLeavesTheOldFile_data()
    {
        QTest::addColumn<QStringList>("condition");
        QTest::addColumn<int>("folderMode");
        QTest::addColumn<int>("fileMode");
        QTest::addColumn<QByteArray>("cause");
        const auto row = [](const char *name, const QStringList &condition, int folderMode,
                            int fileMode, const QByteArray &cause) {
            QTest::newRow(name) << condition << folderMode << fileMode << cause;
        };
        row("no room", {"full", "0"}, 0x7777, 0x6666, "disk is full");
        row("one byte short", {"full", "999"}, 0x7777, 0x6666, "disk is full");
        row("folder", {"ordinary"}, 0x5555, 0x6666, "folder is read-only");
        row("file", {"ordinary"}, 0x7777, 0x4444, "file is read-only");
    }

    void faultIsNamedAndLeavesTheOldFile()
    {
        QFETCH(QStringList, condition);
        QFETCH(int, folderMode);
        QFETCH(int, fileMode);
        QFETCH(QByteArray, cause);
        if (!isUnix())
            QSKIP("These faults are arranged by POSIX calls.");
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a.ttl"), "old");
        QVERIFY(QFile::setPermissions(path, QFile::Permissions(fileMode)));
        QVERIFY(QFile::setPermissions(folder.path(), QFile::Permissions(folderMode)));
        condition.insert(1, path);
        const ProgramRun run = runProgram(saver(), condition);
        QFile::setPermissions(folder.path(), QFile::Permissions(0x7700));
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains(cause), run.errors);
        QCOMPARE(readFile(path), "old");
        QCOMPARE(namesIn(folder), QStringList("a.ttl"));
    }

    void folderThatVanishesDuringTheSaveIsNamed()
    {
        const QTemporaryDir folder;
        QDir root(folder.path());
        QVERIFY(root.mkdir("drive"));
        const QString path = writeFile(folder.filePath("drive/a.ttl"), "old");
        const auto unplug = [&root] {
            root.rename("drive", "away");
            return Result<>();
        };
        const Result<> during = writeFileAtomically(path, "new", {.mayReplace = unplug});
        const Result<> after = writeFileAtomically(path, "new");
        QVERIFY(!during && during.error().text.contains("disconnected"));
        QVERIFY(!after && after.error().text.contains("disconnected"));
        QCOMPARE(readFile(folder.filePath("away/a.ttl")), "old");
    }

    void linksAndPermissionsAreKept()
    {
        if (!isUnix())
            QSKIP("Qt makes no symbolic links here.");
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkpath("far/deep"));
        QVERIFY(QFile::link("far/deep", folder.filePath("near")));
        QVERIFY(QFile::link("../real.ttl", folder.filePath("far/deep/middle.ttl")));
        QVERIFY(QFile::link("near/middle.ttl", folder.filePath("a.ttl")));
        const QString real = folder.filePath("far/real.ttl");

        VERIFY_OK(writeFileAtomically(folder.filePath("a.ttl"), "through a dangling link"));
        QCOMPARE(readFile(real), "through a dangling link");
        for (const int mode : {0x6600, 0x6660, 0x7745}) {
            QVERIFY(QFile::setPermissions(real, QFile::Permissions(mode)));
            const QFile::Permissions before = QFile::permissions(real);
            VERIFY_OK(writeFileAtomically(folder.filePath("a.ttl"), QByteArray::number(mode)));
            QCOMPARE(readFile(real), QByteArray::number(mode));
            QCOMPARE(QFile::permissions(real), before);
        }
        QVERIFY(QFileInfo(folder.filePath("a.ttl")).isSymLink());
        QVERIFY(QFileInfo(folder.filePath("near/middle.ttl")).isSymLink());

        QVERIFY(QFile::link("ring.ttl", folder.filePath("ring.ttl")));
        QVERIFY(!writeFileAtomically(folder.filePath("ring.ttl"), "x"));
        QVERIFY(!writeFileAtomically(folder.filePath("far"), "x"));
    }

    void longestNameCanBeSaved()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QString(251, u'n') + ".ttl");
        VERIFY_OK(writeFileAtomically(path, "new"));
        QCOMPARE(readFile(path), "new");
    }
};

STEWARD_TEST(AtomicFileTest)
#include "atomicfiletest.moc"
