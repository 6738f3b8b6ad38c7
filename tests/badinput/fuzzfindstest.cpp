#include "tests/fuzz/targets.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDirIterator>

namespace steward::testing {

class FuzzFindsTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsItsPromises_data()
    {
        QTest::addColumn<QString>("target");
        QTest::addColumn<QString>("path");
        QDirIterator finds(sourcePath("tests/fuzz/finds"), QDir::Files,
                           QDirIterator::Subdirectories);
        while (finds.hasNext()) {
            const QFileInfo find = finds.nextFileInfo();
            const QString target = find.dir().dirName();
            QTest::newRow(qPrintable(target + '/' + find.fileName())) << target << find.filePath();
        }
    }

    void keepsItsPromises()
    {
        QFETCH(QString, target);
        QFETCH(QString, path);
        const fuzzing::Target check = fuzzing::targets().value(target);
        QVERIFY(check);
        VERIFY_OK(check(readFile(path)));
    }
};

STEWARD_TEST(FuzzFindsTest)

} // namespace steward::testing

#include "fuzzfindstest.moc"
