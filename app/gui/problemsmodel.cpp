#include "app/gui/problemsmodel.h"

#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/document/wording.h"
#include "forms/messagelist.h"

namespace steward {

QString problemSummary(int errors, int toDo, int warnings)
{
    QStringList parts;
    if (errors > 0)
        parts.append(Tr::tr("%n error(s)", nullptr, errors));
    if (toDo > 0)
        parts.append(Tr::tr("%n field(s) to fill in", nullptr, toDo));
    if (warnings > 0)
        parts.append(Tr::tr("%n warning(s)", nullptr, warnings));
    return parts.isEmpty() ? Tr::tr("No problems") : parts.join(", ");
}

ProblemsModel::ProblemsModel(Workspace &workspace)
    : m_workspace(workspace)
{
    for (const auto signal : {&Workspace::closing, &Workspace::rulesAboutToChange})
        connect(&workspace, signal, this, [this] { replace({}); });
    connect(&workspace, &Workspace::currentChanged, this, &ProblemsModel::refresh);
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        if (const EditSession *session = m_workspace.session())
            connect(session, &EditSession::findingsChanged, this, &ProblemsModel::refresh);
        refresh();
    });
}

void ProblemsModel::setShowsHints(bool shows)
{
    m_showsHints = shows;
    refresh();
}

QString ProblemsModel::summary() const
{
    const auto count = [this](Glyph glyph) {
        return int(std::ranges::count(m_problems, glyph, [this](const Finding &problem) {
            return glyphOf(*m_workspace.session(), problem);
        }));
    };
    return problemSummary(count(Glyph::Error), count(Glyph::ToDo), count(Glyph::Warning));
}

int ProblemsModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_problems.size());
}

QVariant ProblemsModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const EditSession &session = *m_workspace.session();
    const Finding &problem = m_problems[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return session.isToDo(problem) ? QString() : problemText(session.records(), problem);
    case Qt::DecorationRole:
        return iconOf(glyphOf(session, problem));
    case Qt::AccessibleTextRole:
        return Tr::tr("%1: %2").arg(severityText(problem.severity),
                                    messageText(session.records(), problem));
    case FieldRole:
        return fieldText(session.records(), problem);
    case RecordRole:
        return recordText(session.records(), problem);
    default:
        return {};
    }
}

void ProblemsModel::refresh()
{
    const EditSession *session = m_workspace.session();
    if (!session)
        return;
    QList<Finding> problems = session->document().hasSyntaxError()
                                  ? QList<Finding>()
                                  : session->document().findings().problems();
    if (m_showsHints)
        problems += hintsOn(session->records(), m_workspace.current());
    std::ranges::stable_sort(problems, {}, [session](const Finding &problem) {
        return std::pair(problem.severity, session->isToDo(problem));
    });
    replace(problems);
}

// Only the rows that differ are replaced, so that the list keeps its place while one is mended.
void ProblemsModel::replace(const QList<Finding> &problems)
{
    const int first = int(std::ranges::mismatch(m_problems, problems).in1 - m_problems.begin());
    const int tail = int(std::mismatch(m_problems.crbegin(), m_problems.crend() - first,
                                       problems.crbegin(), problems.crend() - first)
                             .first
                         - m_problems.crbegin());
    if (const int gone = int(m_problems.size()) - first - tail; gone > 0) {
        beginRemoveRows({}, first, first + gone - 1);
        m_problems.remove(first, gone);
        endRemoveRows();
    }
    if (const int come = int(problems.size()) - first - tail; come > 0) {
        beginInsertRows({}, first, first + come - 1);
        m_problems = problems;
        endInsertRows();
    }
}

} // namespace steward
