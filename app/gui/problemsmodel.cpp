#include "app/gui/problemsmodel.h"

#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/document/wording.h"
#include "forms/messagelist.h"

namespace steward {
namespace {

/// How many more members a group shows at a time; the list lays out every row that it has.
constexpr qsizetype membersPerPage = 50;

} // namespace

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
        connect(&workspace, signal, this, &ProblemsModel::clear);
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

Finding ProblemsModel::problemAt(const QModelIndex &index) const
{
    return m_rows.value(index.row()).problem;
}

bool ProblemsModel::isProblem(const QModelIndex &index) const
{
    const Row::Kind kind = m_rows.value(index.row()).kind;
    return kind == Row::Single || kind == Row::Member;
}

ProblemKey ProblemsModel::keyAt(const QModelIndex &index) const
{
    return m_rows.value(index.row()).key;
}

QList<Finding> ProblemsModel::problemsLike(const ProblemKey &key) const
{
    QList<Finding> problems;
    if (const ProblemGroup *group = m_groups.find(key)) {
        for (const Finding *member : group->members)
            problems.append(*member);
    }
    return problems;
}

void ProblemsModel::toggle(const QModelIndex &index)
{
    const Row row = m_rows.value(index.row());
    if (row.kind == Row::More || !m_shown.remove(row.key))
        m_shown[row.key] += membersPerPage;
    showGroups();
}

QModelIndex ProblemsModel::openNext(const QModelIndex &current)
{
    if (m_rows.isEmpty())
        return {};
    const bool isAtHeading = current.isValid() && m_rows[current.row()].kind == Row::Heading;
    const int next = isAtHeading ? current.row() : int((current.row() + 1) % m_rows.size());
    const Row row = m_rows[next];
    if (row.kind == Row::More || (row.kind == Row::Heading && !m_shown.contains(row.key)))
        toggle(index(next));
    return index(row.kind == Row::Heading ? next + 1 : next);
}

bool ProblemsModel::hasErrors() const
{
    return !m_groups.all().isEmpty() && m_groups.all().first().key.severity == Severity::Error;
}

QString ProblemsModel::summary() const
{
    const auto count = [this](Glyph glyph) {
        qsizetype total = 0;
        for (const ProblemGroup &group : m_groups.all()) {
            if (glyphOf(*m_workspace.session(), *group.members.first()) == glyph)
                total += group.members.size();
        }
        return int(total);
    };
    return problemSummary(count(Glyph::Error), count(Glyph::ToDo), count(Glyph::Warning));
}

int ProblemsModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

QVariant ProblemsModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows[index.row()];
    if (role == InGroupRole)
        return row.kind == Row::Member || row.kind == Row::More;
    if (row.kind == Row::Heading)
        return headingData(row, role);
    if (row.kind != Row::More)
        return problemData(row, role);
    return role == FieldRole || role == Qt::AccessibleTextRole
               ? Tr::tr("Show more (%L1 left)").arg(row.count)
               : QVariant();
}

QVariant ProblemsModel::problemData(const Row &row, int role) const
{
    const EditSession &session = *m_workspace.session();
    const Finding &problem = row.problem;
    const bool isMember = row.kind == Row::Member;
    switch (role) {
    case Qt::DisplayRole:
        if (isMember && !problem.value)
            return recordText(session.records(), problem);
        return session.isToDo(problem) ? QString() : problemText(session.records(), problem);
    case Qt::DecorationRole:
        return isMember ? QIcon() : iconOf(glyphOf(session, problem));
    case Qt::AccessibleTextRole:
        return Tr::tr("%1: %2").arg(severityText(problem.severity),
                                    messageText(session.records(), problem));
    case FieldRole:
        return isMember ? QString() : fieldText(session.records(), problem);
    case RecordRole:
        return isMember && !problem.value ? QString() : recordText(session.records(), problem);
    default:
        return {};
    }
}

QVariant ProblemsModel::headingData(const Row &row, int role) const
{
    const ProblemGroup *group = m_groups.find(row.key);
    switch (role) {
    case FieldRole:
    case Qt::AccessibleTextRole:
        return group ? group->title(m_workspace.session()->records()) : QString();
    case Qt::DisplayRole:
        if (row.problem.is(Component::MinCount))
            return {};
        return Tr::tr("For example: %1").arg(problemData(row, role).toString());
    case Qt::DecorationRole:
        return problemData(row, role);
    case ExpandedRole:
        return m_shown.contains(row.key);
    default:
        return {};
    }
}

void ProblemsModel::clear()
{
    replace({});
    m_groups = {};
    m_shown.clear();
}

void ProblemsModel::refresh()
{
    const EditSession *session = m_workspace.session();
    if (!session)
        return;
    const QList<Finding> problems = session->document().hasSyntaxError()
                                        ? QList<Finding>()
                                        : session->document().findings().problems();
    const QList<Finding> hints =
        m_showsHints ? hintsOn(session->records(), m_workspace.current()) : QList<Finding>();
    if (m_groups.update(problems, hints,
                        [session](const Finding &problem) { return session->isToDo(problem); }))
        showGroups();
}

void ProblemsModel::showGroups()
{
    QList<Row> rows;
    for (const ProblemGroup &group : m_groups.all()) {
        const qsizetype size = group.members.size();
        rows.append(
            {size == 1 ? Row::Single : Row::Heading, group.key, *group.members.first(), size});
        const qsizetype shown = size == 1 ? 0 : std::min(size, m_shown.value(group.key));
        for (const Finding *member : group.members.first(shown))
            rows.append({Row::Member, group.key, *member});
        if (shown > 0 && shown < size)
            rows.append({Row::More, group.key, {}, size - shown});
    }
    replace(rows);
}

// Only the rows that differ are replaced, so that the list keeps its place while one is mended.
void ProblemsModel::replace(const QList<Row> &rows)
{
    const auto isSame = [](const Row &left, const Row &right) {
        return left.kind == right.kind && left.key == right.key
               && (left.kind == Row::Heading || left.problem == right.problem);
    };
    const int first = int(std::ranges::mismatch(m_rows, rows, isSame).in1 - m_rows.begin());
    const int tail = int(std::mismatch(m_rows.crbegin(), m_rows.crend() - first, rows.crbegin(),
                                       rows.crend() - first, isSame)
                             .first
                         - m_rows.crbegin());
    if (const int gone = int(m_rows.size()) - first - tail; gone > 0) {
        beginRemoveRows({}, first, first + gone - 1);
        m_rows.remove(first, gone);
        endRemoveRows();
    }
    const int come = int(rows.size()) - first - tail;
    if (come > 0)
        beginInsertRows({}, first, first + come - 1);
    m_rows = rows;
    if (come > 0)
        endInsertRows();
    // A heading that stays may have another count, example or arrow.
    if (!m_rows.isEmpty())
        emit dataChanged(index(0), index(int(m_rows.size()) - 1));
}

} // namespace steward
