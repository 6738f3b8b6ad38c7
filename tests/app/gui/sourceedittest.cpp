#include "app/gui/sourceedit.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QClipboard>

using namespace steward;

/// Typing in the source leaves every other byte as it was.
class SourceEditTest final : public QObject
{
    Q_OBJECT

    const QByteArray m_mixed = "a\r\nb\nc\rd\u2028e\u2029f\u00A0\uFDD0g\n\r\n\nh";

private slots:
    void givesBackWhatWasSet()
    {
        SourceEdit edit;
        for (const QByteArray &text : {m_mixed, QByteArray("x\r\n"), QByteArray("x\n"), {}}) {
            edit.setText(text);
            QApplication::processEvents();
            QCOMPARE(edit.text(), text);
        }
    }

    void keepsOtherBytes_data()
    {
        QTest::addColumn<int>("line");
        QTest::addColumn<int>("column");
        QTest::addColumn<int>("key");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char *name, int line, int column, Qt::Key key,
                            const QByteArray &before, const QByteArray &after) {
            QTest::newRow(name) << line << column << int(key) << before << after;
        };
        row("at the start", 1, 1, Qt::Key_X, "a", "xa");
        row("before a lone CR", 3, 2, Qt::Key_X, "c", "cx");
        row("at the end", 9, 2, Qt::Key_X, "h", "hx");
        row("a new first line", 1, 1, Qt::Key_Return, "a", "\na");
        row("a split line", 4, 2, Qt::Key_Return, "d", "d\n");
        row("joined lines", 2, 1, Qt::Key_Backspace, "a\r\n", "a");
        row("one of two empty lines", 7, 1, Qt::Key_Delete, "g\n\r\n", "g\n");
    }

    void keepsOtherBytes()
    {
        QFETCH(int, line);
        QFETCH(int, column);
        QFETCH(int, key);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        SourceEdit edit;
        edit.setText(m_mixed);
        edit.goTo(line, column);
        QTest::keyClick(&edit, Qt::Key(key));
        QCOMPARE(edit.text(), QByteArray(m_mixed).replace(before, after));
    }

    void pastesAtTheStartAndOverAll()
    {
        SourceEdit edit;
        edit.setText(m_mixed);
        QApplication::clipboard()->setText("x\ny");
        edit.paste();
        QCOMPARE(edit.text(), "x\ny" + m_mixed);
        edit.selectAll();
        edit.paste();
        QCOMPARE(edit.text(), "x\ny");
    }

    void endsNewLinesLikeMostOthers()
    {
        SourceEdit edit;
        edit.setText("a\r\nb\r\nc\n");
        edit.goTo(4);
        QTest::keyClick(&edit, Qt::Key_Return);
        QTest::keyClick(&edit, Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(edit.text(), "a\r\nb\r\nc\n\r\n\r\n");
    }
};

STEWARD_TEST(SourceEditTest)
#include "sourceedittest.moc"
