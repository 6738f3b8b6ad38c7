#pragma once

#include "core/repair/syntax/syntaxrepair.h"

#include <string>
#include <vector>

namespace steward::syntax {

/// The faults of a text and the changes that repair them, all by offsets in the original.
class RepairLog
{
public:
    explicit RepairLog(std::string_view text);

    std::string_view text() const { return m_text; }

    /// Without a remedy, the fault stays.
    void report(size_t offset, const QString &cause, const QString &remedy = {});
    /// Reports an error that has its place in the repaired text.
    void reportInRepaired(const Error &error, const QByteArray &repaired);

    void replace(size_t begin, size_t end, std::string_view bytes);
    /// Insertions at one offset keep their order.
    void insert(size_t offset, std::string_view bytes);
    /// Goes before whatever else is inserted at `offset`.
    void insertFirst(size_t offset, std::string_view bytes);

    bool hasUnrepaired() const;
    QByteArray repairedText() const;
    QList<SyntaxFault> faults() const;

private:
    struct Patch
    {
        size_t begin;
        size_t end;
        std::string bytes;
    };
    struct Entry
    {
        size_t offset;
        QString cause;
        QString remedy;
    };

    std::vector<Patch> orderedPatches() const;

    std::string_view m_text;
    std::vector<Patch> m_patches;
    std::vector<Entry> m_entries;
};

} // namespace steward::syntax
