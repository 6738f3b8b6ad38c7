#include "core/repair/syntax/repairlog.h"

#include "core/repair/syntax/textscan.h"

#include <algorithm>

namespace steward::syntax {
namespace {

/// A place in a text that only moves forward, so that many places cost one pass.
struct Cursor
{
    std::string_view text;
    size_t offset = 0;
    int line = 1;
    int column = 1;

    void advance()
    {
        if (endsLine(text, offset) && !hasAt(text, offset, "\r\n")) {
            ++line;
            column = 1;
        } else if ((uchar(byteAt(text, offset + 1)) & 0xC0) != 0x80) {
            ++column;
        }
        ++offset;
    }
};

} // namespace

RepairLog::RepairLog(std::string_view text)
    : m_text(text)
{}

void RepairLog::report(size_t offset, const QString &cause, const QString &remedy)
{
    m_entries.push_back({std::min(offset, m_text.size()), cause, remedy});
}

void RepairLog::reportInRepaired(const Error &error, const QByteArray &repaired)
{
    Cursor cursor{{repaired.constData(), size_t(repaired.size())}};
    while (cursor.offset < cursor.text.size()
           && std::pair(cursor.line, cursor.column) < std::pair(error.line, error.column))
        cursor.advance();
    size_t offset = cursor.offset;
    for (const Patch &patch : orderedPatches()) {
        if (offset <= patch.begin)
            break;
        offset = patch.end + offset - std::min(offset, patch.begin + patch.bytes.size());
    }
    report(offset, error.text);
}

void RepairLog::replace(size_t begin, size_t end, std::string_view bytes)
{
    m_patches.push_back({begin, end, std::string(bytes)});
}

void RepairLog::insert(size_t offset, std::string_view bytes)
{
    replace(offset, offset, bytes);
}

void RepairLog::insertFirst(size_t offset, std::string_view bytes)
{
    m_patches.insert(m_patches.begin(), {offset, offset, std::string(bytes)});
}

bool RepairLog::hasUnrepaired() const
{
    return std::ranges::any_of(m_entries, &QString::isEmpty, &Entry::remedy);
}

QByteArray RepairLog::repairedText() const
{
    QByteArray repaired;
    size_t copied = 0;
    for (const Patch &patch : orderedPatches()) {
        if (patch.begin > copied)
            repaired.append(m_text.substr(copied, patch.begin - copied));
        repaired.append(patch.bytes);
        copied = std::clamp(patch.end, copied, m_text.size());
    }
    return repaired.append(m_text.substr(copied));
}

QList<SyntaxFault> RepairLog::faults() const
{
    std::vector<Entry> entries = m_entries;
    std::ranges::stable_sort(entries, {}, &Entry::offset);
    QList<SyntaxFault> placed;
    Cursor cursor{m_text};
    for (const Entry &entry : entries) {
        while (cursor.offset < entry.offset)
            cursor.advance();
        placed.append({{entry.cause, cursor.line, cursor.column}, entry.remedy});
    }
    return placed;
}

std::vector<RepairLog::Patch> RepairLog::orderedPatches() const
{
    std::vector<Patch> patches = m_patches;
    std::ranges::stable_sort(patches, {},
                             [](const Patch &patch) { return std::pair(patch.begin, patch.end); });
    return patches;
}

} // namespace steward::syntax
