#pragma once

#include "core/shacl/finding.h"
#include "forms/widgets/look.h"

#include <QWidget>

namespace steward {

class EditSession;

Glyph glyphOf(const EditSession &session, const Finding &finding);

/// The messages under a field. It takes no room while there are none.
class MessageList final : public QWidget
{
public:
    explicit MessageList(EditSession &session);

    void showProblems(const QList<Finding> &problems);
    QStringList texts() const { return m_texts; }

private:
    EditSession &m_session;
    QList<Finding> m_problems;
    QStringList m_texts;
};

} // namespace steward
