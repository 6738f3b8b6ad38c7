#include "app/gui/sourceedit.h"
#include "forms/widgets/palettes.h"
#include "forms/widgets/parts.h"
#include "tests/support/gui/driver.h"
#include "tests/support/testing.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QTextBlock>

#include <cmath>

using namespace steward;
using namespace steward::testing;

class AppearanceTest final : public QObject
{
    Q_OBJECT

    /// By WCAG 2, worked out apart from the program's own sums.
    static double contrast(const QColor &text, const QColor &background)
    {
        const auto luminance = [](const QColor &colour) {
            const auto part = [](int channel, double weight) {
                const double share = channel / 255.0;
                return weight
                       * (share <= 0.04045 ? share / 12.92
                                           : std::pow((share + 0.055) / 1.055, 2.4));
            };
            return part(colour.red(), 0.2126) + part(colour.green(), 0.7152)
                   + part(colour.blue(), 0.0722) + 0.05;
        };
        const double ratio =
            luminance(blended(background, text, text.alphaF())) / luminance(background);
        return std::max(ratio, 1 / ratio);
    }

    static QStringList unreadablePairs(QPalette::ColorGroup group)
    {
        const QPalette palette = QApplication::palette();
        const auto role = [&](QPalette::ColorRole which) { return palette.color(group, which); };
        QStringList faults;
        const auto check = [&](const QColor &text, const QList<QColor> &backgrounds) {
            for (const QColor &background : backgrounds) {
                if (contrast(text, background) < 4.5)
                    faults.append(text.name() + " on " + background.name());
            }
        };
        // The tints are those of flagged fields, chips, cards, and the source's line and margin.
        const QList<QColor> fields{role(QPalette::Base), tintOf(Tone::Error, 0.1F),
                                   tintOf(Tone::Warning, 0.1F)};
        const QList<QColor> others{role(QPalette::Window), role(QPalette::AlternateBase),
                                   tintOf(Tone::Accent, 0.1F), tintOf(Tone::Accent, 0.035F),
                                   tintOf(Tone::Plain, 0.05F)};
        for (const Tone tone :
             {Tone::Plain, Tone::Muted, Tone::Accent, Tone::Error, Tone::Warning, Tone::Good})
            check(colourOf(tone), fields + others);
        check(role(QPalette::PlaceholderText), fields);
        for (const auto text : {QPalette::Link, QPalette::LinkVisited, QPalette::WindowText})
            check(role(text), {role(QPalette::Base), role(QPalette::Window)});
        check(role(QPalette::ButtonText), {role(QPalette::Button)});
        check(role(QPalette::HighlightedText), {role(QPalette::Highlight)});
        check(role(QPalette::ToolTipText), {role(QPalette::ToolTipBase)});
        return faults;
    }

    static QStringList unreadablePairs()
    {
        return unreadablePairs(QPalette::Active) + unreadablePairs(QPalette::Inactive);
    }

    static constexpr const char *faultyRecord =
        "# A remark\r\nex:it a dcat:Distribution ;\n dcat:byteSize \"plenty\" .";

private slots:
    void everyCommandOnTheToolbarHasAnIcon()
    {
        Driver driver("ex:d a dcat:Dataset .");
        const QList<QAction *> actions = driver.find("toolBar")->actions();
        QVERIFY(actions.contains(driver.window.findChild<QAction *>("preview")));
        for (const QAction *action : actions)
            QVERIFY2(action->text().isEmpty() || !action->icon().isNull(),
                     qPrintable(action->text()));
    }

    void cleanup() { QApplication::setPalette(QPalette()); }

    void theMeasureAgreesWithKnownValues()
    {
        QCOMPARE(qRound(contrast(Qt::black, Qt::white)), 21);
        QVERIFY(contrast(QColor(0x767676), Qt::white) > 4.5);
        QVERIFY(contrast(QColor(0x777777), Qt::white) < 4.5);
    }

    void allTextIsReadable()
    {
        Driver driver;
        for (const QString choice : {"system", "light", "dark"}) {
            driver.trigger(choice + "Appearance");
            QCOMPARE(isDark(QApplication::palette()), choice == u"dark");
            QCOMPARE(unreadablePairs(), QStringList());
        }
    }

    void aSystemPaletteOfLowContrastIsMended()
    {
        for (QPalette system : {lightPalette(), darkPalette()}) {
            system.setColor(QPalette::Text, QColor(isDark(system) ? 0xC0C0C0 : 0x404040));
            system.setColor(QPalette::Highlight, QColor(0x3DAEE9));
            system.setColor(QPalette::Link, QColor(0x2980B9));
            QApplication::setPalette(system);
            QVERIFY(!unreadablePairs().isEmpty());
            QApplication::setPalette(mendingFor(system).resolve(system));
            QCOMPARE(unreadablePairs(), QStringList());
        }
    }

    void aChoiceReachesWhatIsShownAndChangesNoText()
    {
        Driver driver(faultyRecord);
        driver.trigger("showSource");
        auto *source = static_cast<SourceEdit *>(driver.find("source"));
        const QByteArray text = source->text();
        driver.trigger("darkAppearance");

        const auto *message = driver.find("message", driver.field("dcat:byteSize"));
        QCOMPARE(message->palette().color(QPalette::WindowText), colourOf(Tone::Error));
        QCOMPARE(driver.line("dcat:byteSize")->palette().color(QPalette::Base),
                 tintOf(Tone::Error, 0.1F));
        const QTextBlock last = source->document()->lastBlock();
        QVERIFY(!last.layout()->formats().isEmpty());
        for (const QTextLayout::FormatRange &range : last.layout()->formats())
            QVERIFY(
                contrast(range.format.foreground().color(), source->palette().color(QPalette::Base))
                >= 4.5);
        QCOMPARE(source->text(), text);
        QVERIFY(!driver.session().isModified());
    }

    void aFieldHasAVisibleBorderInTheDark()
    {
        Driver driver(faultyRecord);
        driver.trigger("darkAppearance");
        const QImage field = driver.line("dcat:accessURL")->grab().toImage();
        QVERIFY(
            contrast(field.pixelColor(field.width() / 2, 0), darkPalette().color(QPalette::Base))
            >= 3);
    }

    void theChoiceIsRememberedAndCanBeTakenBack()
    {
        Driver driver;
        const QColor systemWindow = QApplication::palette().color(QPalette::Window);
        driver.trigger("darkAppearance");
        QApplication::setPalette(QPalette());
        const MainWindow next(driver.dialogs, driver.settings);
        QVERIFY(isDark(QApplication::palette()));
        QVERIFY(next.findChild<QAction *>("darkAppearance")->isChecked());
        driver.trigger("systemAppearance");
        QCOMPARE(QApplication::palette().color(QPalette::Window), systemWindow);
    }

    void iconsFollowThePaletteAndTheScreen()
    {
        const QIcon icon = iconOf(Glyph::Table);
        for (const QPalette &palette : {lightPalette(), darkPalette()}) {
            QApplication::setPalette(palette);
            QCOMPARE(icon.pixmap({16, 16}, 1.5).size(), QSize(24, 24));
            const QImage image = icon.pixmap({16, 16}, 2).toImage();
            QCOMPARE(image.pixelColor(16, 5).rgba(), palette.color(QPalette::Text).rgba());
        }
    }
};

STEWARD_TEST(AppearanceTest)
#include "appearancetest.moc"
