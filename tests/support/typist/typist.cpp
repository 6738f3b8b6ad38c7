// Works the real editor from inside, as a steward would from outside. The lines of STEWARD_TYPIST
// are done in order, each as soon as it can be:
//
//   focus FIELD      puts the cursor in a field, such as dct:title
//   type TEXT
//   answer BUTTON    presses a button of the question that is open
//   trigger ACTION

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QGenericPlugin>
#include <QMainWindow>
#include <QTest>
#include <QTimer>

namespace {

template <typename T>
T *findInWindow(const QString &name)
{
    for (const QWidget *window : QApplication::topLevelWidgets()) {
        if (qobject_cast<const QMainWindow *>(window) && !QApplication::activeModalWidget())
            return window->findChild<T *>(name);
    }
    return nullptr;
}

bool focusField(const QString &name)
{
    const QWidget *field = findInWindow<QWidget>(name);
    QWidget *input = field ? field->findChild<QWidget *>("input") : nullptr;
    if (input)
        input->setFocus();
    return input && input->hasFocus();
}

bool pressAnswer(const QString &text)
{
    const QWidget *question = QApplication::activeModalWidget();
    if (!question)
        return false;
    for (QAbstractButton *button : question->findChildren<QAbstractButton *>()) {
        if (button->text().remove(u'&') == text) {
            button->click();
            return true;
        }
    }
    return false;
}

bool tryStep(const QString &step)
{
    const QString verb = step.section(u' ', 0, 0);
    const QString object = step.section(u' ', 1);
    if (verb == u"focus")
        return focusField(object);
    if (verb == u"answer")
        return pressAnswer(object);
    if (verb == u"type") {
        QTest::keyClicks(QApplication::focusWidget(), object);
        return true;
    }
    auto *action = findInWindow<QAction>(object);
    return action && action->isEnabled()
           && QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
}

} // namespace

class TypistPlugin final : public QGenericPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "typist.json")

public:
    QObject *create(const QString &, const QString &) final
    {
        m_steps = qEnvironmentVariable("STEWARD_TYPIST").split(u'\n', Qt::SkipEmptyParts);
        auto *timer = new QTimer;
        connect(timer, &QTimer::timeout, this, [this] {
            if (!m_steps.isEmpty() && tryStep(m_steps.first()))
                m_steps.removeFirst();
        });
        timer->start(20);
        return timer;
    }

private:
    QStringList m_steps;
};

#include "typist.moc"
