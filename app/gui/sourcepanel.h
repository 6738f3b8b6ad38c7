#pragma once

#include "app/gui/workspace.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QToolButton;

namespace steward {

class SourceEdit;

/// The document as Turtle, in step with the form in both directions.
class SourcePanel final : public QWidget
{
public:
    explicit SourcePanel(Workspace &workspace);

    /// Puts the cursor at the first syntax fault.
    void goToFault();

private:
    void showEvent(QShowEvent *event) final;
    void follow(EditSession &session);
    bool isBehind() const;
    void catchUp();
    void refresh();
    void showMarks(const Source &source);
    void showLineMessages();
    void commit();
    void showPlace(const Triple &place);
    void showRecordAtCursor();

    Workspace &m_workspace;
    SourceEdit *m_edit;
    QLabel *m_messages;
    QToolButton *m_updateButton;
    QTimer m_pause;
    bool m_isTyping = false;
    bool m_isSyncing = false;
};

} // namespace steward
