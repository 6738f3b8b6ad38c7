#include "app/gui/desktop/helpmenu.h"

#include "app/gui/actions.h"
#include "app/gui/dialogs.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

namespace steward {
namespace {

QStringList keyRow(const QString &effect, const QList<QKeySequence> &keys)
{
    QStringList names;
    for (const QKeySequence &key : keys)
        names.append(key.toString(QKeySequence::NativeText));
    return {effect, names.join(", ")};
}

QList<QStringList> keysOfCommands(const QWidget &holder)
{
    QList<QStringList> rows;
    for (const QAction *action : holder.actions()) {
        if (const QMenu *menu = action->menu())
            rows += keysOfCommands(*menu);
        else if (!action->shortcut().isEmpty())
            rows.append(keyRow(action->iconText().remove(u'…'), action->shortcuts()));
    }
    return rows;
}

QList<QStringList> keysOfControls()
{
    return {
        keyRow(Tr::tr("Go to the next or the previous control"),
               {Qt::Key_Tab, Qt::SHIFT | Qt::Key_Tab}),
        keyRow(Tr::tr("Press a button, or fold a section"), {Qt::Key_Space, Qt::Key_Return}),
        keyRow(Tr::tr("Open the choices of a field"), {Qt::Key_Down}),
        keyRow(Tr::tr("Open the calendar of a date"), {Qt::ALT | Qt::Key_Down}),
        keyRow(Tr::tr("Open the web address in a field"), {Qt::CTRL | Qt::Key_Return}),
        keyRow(Tr::tr("Edit a cell of the table"), {Qt::Key_F2}),
        keyRow(Tr::tr("Open the menu of a record, a cell or a text"),
               {Qt::Key_Menu, Qt::SHIFT | Qt::Key_F10}),
    };
}

QString whereTheManualIs()
{
    const QDir installed(QCoreApplication::applicationDirPath()
                         + "/../share/doc/dcat-steward/docs");
    return installed.exists()
               ? Tr::tr("The manual is in the folder \"%1\".")
                     .arg(QDir::toNativeSeparators(installed.canonicalPath()))
               : Tr::tr("The manual is in the folder \"docs\" of the program's source.");
}

QString aboutText()
{
    return QStringList{
        Tr::tr("An editor for dataset metadata. Free software under the MIT licence."),
        Tr::tr("The profiles follow DCAT-AP (European Commission), DCAT-AP-NL (Geonovum), and the "
               "schemas of Health-RI and EPOS."),
        Tr::tr("The lists come from the Publications Office of the European Union, the W3C, IANA, "
               "SPDX and others. The manual names each, with its terms."),
        Tr::tr("Built with %1.").arg("Qt, Serd, Raptor, QtKeychain, libxlsxwriter, libzip"),
    }
        .join("\n\n");
}

} // namespace

QMenu *makeHelpMenu(QMainWindow &window, Dialogs &dialogs)
{
    auto *menu = new QMenu(Tr::tr("&Help"), &window);
    QAction *keys =
        makeAction(menu, "help", Tr::tr("&Keys and Manual"), Qt::Key_F1, [&window, &dialogs] {
            dialogs.review({.title = Tr::tr("Keys and Manual"),
                            .introduction = whereTheManualIs(),
                            .headings = {Tr::tr("To do this"), Tr::tr("Press")},
                            .rows = keysOfControls() + keysOfCommands(*window.menuBar())});
        });
    QAction *about = makeAction(menu, "about", Tr::tr("&About DCAT Steward"), {}, [&dialogs] {
        dialogs.tell(QStringLiteral("DCAT Steward " STEWARD_VERSION), aboutText());
    });
    QAction *aboutQt = makeAction(menu, "aboutQt", Tr::tr("About &Qt"), {}, &QApplication::aboutQt);
    about->setMenuRole(QAction::AboutRole);
    aboutQt->setMenuRole(QAction::AboutQtRole);
    menu->addAction(withGlyph(Glyph::Help, keys));
    menu->addSeparator();
    menu->addActions({about, aboutQt});
    return menu;
}

} // namespace steward
