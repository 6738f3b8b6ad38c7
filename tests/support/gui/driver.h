#pragma once

#include "app/gui/mainwindow.h"
#include "forms/fieldview.h"
#include "forms/recordform.h"
#include "tests/support/gui/scripteddialogs.h"

#include <QLineEdit>
#include <QTemporaryDir>

namespace steward::testing {

/// The real window with settings and files of its own, worked by keys and clicks.
/// A widget that cannot be found ends the test program, with its name.
class Driver
{
public:
    /// Shows the start page.
    explicit Driver(const RuleChoice &rules = {});
    /// Opens a Turtle snippet from a file; see graphOf().
    explicit Driver(const QByteArray &turtle, const RuleChoice &rules = {"health-ri-2"});

    QTemporaryDir folder;
    ScriptedDialogs dialogs;
    Settings settings;
    MainWindow window;

    EditSession &session() { return *window.workspace().session(); }
    const Graph &graph() { return session().graph(); }
    /// The values of a property of the record that is shown.
    QList<Term> values(const QByteArray &property);
    QString filePath() const { return folder.filePath("record.ttl"); }
    Graph savedGraph() const;

    template <typename Widget = QWidget>
    Widget *find(const QString &name, const QWidget *within = nullptr, qsizetype index = 0)
    {
        Widget *widget = qobject_cast<Widget *>(findAll(name, within).value(index));
        if (!widget)
            qFatal("There is no widget '%s' number %d.", qPrintable(name), int(index));
        return widget;
    }
    /// The visible widgets of that name, from top to bottom.
    QWidgetList findAll(const QString &name, const QWidget *within = nullptr);

    RecordForm *form() { return find<RecordForm>("recordForm"); }
    /// A field by its path, such as "dcat:contactPoint/vcard:fn", unfolded.
    FieldView *field(const QString &path);
    /// The first form inside a field, or null.
    static NodeForm *nestedForm(const FieldView *view);
    QLineEdit *line(const QString &path, qsizetype index = 0);

    void click(QWidget *widget);
    void click(const QString &name, const QWidget *within = nullptr) { click(find(name, within)); }
    /// Keys go where the cursor is, or to a list that has dropped down.
    void press(int key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString &text);
    /// Replaces the text of a field's value, and leaves the field.
    void fill(const QString &path, const QString &text, qsizetype index = 0);
    void trigger(const QString &actionName);
    void select(Term record);
    /// Lets queued calls, layouts and deletions happen.
    static void settle();
};

} // namespace steward::testing
