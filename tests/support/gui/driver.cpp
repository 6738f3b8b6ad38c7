#include "tests/support/gui/driver.h"

#include "forms/nodeform.h"
#include "forms/widgets/section.h"
#include "tests/support/records.h"

#include <QAction>
#include <QApplication>
#include <QTest>

namespace steward::testing {
namespace {

QWidget *keyTarget()
{
    QWidget *popup = QApplication::activePopupWidget();
    QWidget *target =
        popup ? (popup->focusWidget() ? popup->focusWidget() : popup) : QApplication::focusWidget();
    return target ? target : QApplication::activeWindow();
}

} // namespace

Driver::Driver(const RuleChoice &rules)
    : settings(folder.filePath("settings"), folder.filePath("lists"))
    , window(dialogs, settings)
{
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not become active.");
    window.start({}, rules);
    settle();
}

Driver::Driver(const QByteArray &turtle, const RuleChoice &rules)
    : Driver()
{
    if (!window.files().open(writeFile(filePath(), withPrefixes(turtle)), rules))
        qFatal("%s", qPrintable(dialogs.errors.join(' ')));
    settle();
}

QList<Term> Driver::values(const QByteArray &property)
{
    return toList(graph().objects(window.workspace().current(), term(property)));
}

Graph Driver::savedGraph() const
{
    const Result<ParsedRdf> parsed = readRdfFile(filePath());
    return parsed ? parsed->graph : Graph();
}

QWidgetList Driver::findAll(const QString &name, const QWidget *within)
{
    settle();
    QWidgetList widgets = (within ? within : &window)->findChildren<QWidget *>(name);
    widgets.removeIf([](const QWidget *widget) { return !widget->isVisible(); });
    std::ranges::stable_sort(
        widgets, {}, [](const QWidget *widget) { return widget->mapToGlobal(QPoint()).y(); });
    return widgets;
}

FieldView *Driver::field(const QString &path)
{
    const NodeForm *within = form()->form();
    FieldView *view = nullptr;
    for (const QString &step : path.split(u'/')) {
        if (view)
            within = nestedForm(view);
        view = within ? within->viewOf(term(step.toUtf8())) : nullptr;
        if (!view)
            qFatal("There is no field %s.", qPrintable(path));
        Section::reveal(view);
        settle();
    }
    return view;
}

NodeForm *Driver::nestedForm(const FieldView *view)
{
    for (QWidget *widget : view->findChildren<QWidget *>()) {
        if (auto *form = dynamic_cast<NodeForm *>(widget); form && form->isVisible())
            return form;
    }
    return nullptr;
}

QLineEdit *Driver::line(const QString &path, qsizetype index)
{
    return find<QLineEdit>("input", field(path), index);
}

void Driver::click(QWidget *widget)
{
    if (widget->focusPolicy() & Qt::ClickFocus)
        widget->setFocus(Qt::MouseFocusReason);
    QTest::mouseClick(widget, Qt::LeftButton);
    settle();
}

void Driver::press(int key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(keyTarget(), Qt::Key(key), modifiers);
    settle();
}

void Driver::type(const QString &text)
{
    for (const QChar character : text) {
        if (character.unicode() < 0x80)
            QTest::keyClick(keyTarget(), character.toLatin1());
        else
            QTest::sendKeyEvent(QTest::Click, keyTarget(), Qt::Key_unknown, character, {});
    }
    settle();
}

void Driver::fill(const QString &path, const QString &text, qsizetype index)
{
    find("input", field(path), index)->setFocus();
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Delete);
    type(text);
    if (QApplication::activePopupWidget())
        press(Qt::Key_Return);
    press(Qt::Key_Tab);
}

void Driver::trigger(const QString &actionName)
{
    auto *action = window.findChild<QAction *>(actionName);
    if (!action || !action->isEnabled())
        qFatal("The action %s is not there, or not enabled.", qPrintable(actionName));
    action->trigger();
    settle();
}

void Driver::select(Term record)
{
    window.workspace().show(record);
    settle();
}

void Driver::settle()
{
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

} // namespace steward::testing
