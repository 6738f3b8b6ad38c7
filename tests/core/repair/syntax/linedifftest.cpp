#include "core/repair/syntax/linediff.h"

#include "tests/support/testing.h"

using namespace steward;

class LineDiffTest : public QObject
{
    Q_OBJECT

private slots:
    void findsNothingInEqualTexts()
    {
        QVERIFY(lineDiff("a\nb\n", "a\nb\n").isEmpty());
        QVERIFY(lineDiff("", "").isEmpty());
    }

    void numbersEachStretchOnBothSides()
    {
        const QList<DiffLine> expected{
            {1, 1, {}, {"new"}}, {2, 3, {"b", "c"}, {"B", "Ç"}}, {5, 6, {"e"}, {}}};
        QCOMPARE(lineDiff("a\r\nb\r\nc\r\nd\r\ne", "new\r\na\r\nB\r\nÇ\r\nd\r\n"), expected);
    }

    void keepsInStepAmongRepeatedLines()
    {
        const QList<DiffLine> expected{{2, 2, {"x"}, {"x ;"}}};
        QCOMPARE(lineDiff("x ;\nx\nx ;\nx ;\n", "x ;\nx ;\nx ;\nx ;\n"), expected);
    }
};

STEWARD_TEST(LineDiffTest)
#include "linedifftest.moc"
