#pragma once

#include "core/rdf/term.h"

#include <vector>

namespace steward {

/// A number for each term, 0 until it is set. The terms of one file have serial numbers that lie
/// close together, so a paged array finds them with far fewer cache misses than a hash does.
class TermMap
{
public:
    quint32 value(Term term) const
    {
        const size_t page = term.serial() / pageSize;
        return page < m_pages.size() && !m_pages[page].empty()
                   ? m_pages[page][term.serial() % pageSize]
                   : 0;
    }

    quint32 &operator[](Term term)
    {
        const size_t page = term.serial() / pageSize;
        if (page >= m_pages.size())
            m_pages.resize(page + 1);
        if (m_pages[page].empty())
            m_pages[page].resize(pageSize);
        return m_pages[page][term.serial() % pageSize];
    }

private:
    static constexpr size_t pageSize = 2048;

    std::vector<std::vector<quint32>> m_pages;
};

} // namespace steward
