#include "core/rdf/term.h"

#include "core/base/platform.h"
#include "core/rdf/namespaces.h"

#include <QMutex>

#include <algorithm>
#include <memory_resource>
#include <vector>

namespace steward {
namespace {

class LargePages final : public std::pmr::memory_resource
{
    void *do_allocate(size_t size, size_t alignment) final
    {
        void *block = std::pmr::new_delete_resource()->allocate(size, alignment);
        platform::preferLargePages(block, size);
        return block;
    }
    void do_deallocate(void *block, size_t size, size_t alignment) final
    {
        std::pmr::new_delete_resource()->deallocate(block, size, alignment);
    }
    bool do_is_equal(const memory_resource &other) const noexcept final { return this == &other; }
};

/// Holds every term once. An open-addressed table over an arena: reading a large file is mostly
/// this lookup, and a node-based container would double its time and memory.
class TermPool
{
public:
    const Term::Data *intern(Term::Kind kind, std::string_view text, const Term::Data *qualifier)
    {
        const size_t hash = qHashBits(text.data(), text.size(), qHash(quintptr(qualifier)));
        const QMutexLocker lock(&m_mutex);
        if (2 * m_used >= m_slots.size())
            grow();
        const size_t mask = m_slots.size() - 1;
        for (size_t index = hash & mask;; index = (index + 1) & mask) {
            Slot &slot = m_slots[index];
            if (!slot.data) {
                ++m_used;
                slot = {hash, create(kind, text, qualifier)};
                return slot.data;
            }
            if (slot.hash == hash && slot.data->qualifier == qualifier && slot.data->text == text)
                return slot.data;
        }
    }

    const Term::Data *createBlank(std::string_view label)
    {
        const QMutexLocker lock(&m_mutex);
        return create(Term::Kind::Blank, label, nullptr);
    }

private:
    struct Slot
    {
        size_t hash = 0;
        const Term::Data *data = nullptr;
    };

    const Term::Data *create(Term::Kind kind, std::string_view text, const Term::Data *qualifier)
    {
        void *memory = m_arena.allocate(sizeof(Term::Data) + text.size(), alignof(Term::Data));
        char *characters = static_cast<char *>(memory) + sizeof(Term::Data);
        std::copy(text.begin(), text.end(), characters);
        return new (memory) Term::Data{{characters, text.size()}, qualifier, ++m_serial, kind};
    }

    void grow()
    {
        std::pmr::vector<Slot> larger(std::max<size_t>(4096, 2 * m_slots.size()), &m_pages);
        const size_t mask = larger.size() - 1;
        for (const Slot &slot : m_slots) {
            if (!slot.data)
                continue;
            size_t index = slot.hash & mask;
            while (larger[index].data)
                index = (index + 1) & mask;
            larger[index] = slot;
        }
        m_slots = std::move(larger);
    }

    QMutex m_mutex;
    LargePages m_pages;
    std::pmr::monotonic_buffer_resource m_arena{&m_pages};
    std::pmr::vector<Slot> m_slots{&m_pages};
    size_t m_used = 0;
    quint32 m_serial = 0;
};

TermPool &termPool()
{
    static TermPool pool;
    return pool;
}

} // namespace

Term Term::iri(std::string_view text)
{
    return Term(termPool().intern(Kind::Iri, text, nullptr));
}

Term Term::iri(QStringView text)
{
    return iri(text.toUtf8().toStdString());
}

Term Term::blank(std::string_view label)
{
    return Term(termPool().createBlank(label));
}

Term Term::literal(std::string_view text, Term datatype)
{
    return Term(termPool().intern(Kind::Literal, text, (datatype ? datatype : xsd::string).m_data));
}

Term Term::literal(QStringView text, Term datatype)
{
    return literal(text.toUtf8().toStdString(), datatype);
}

Term Term::tagged(std::string_view text, std::string_view language)
{
    if (language.empty())
        return literal(text);
    thread_local Term lastLanguage;
    if (lastLanguage.utf8() != language)
        lastLanguage = literal(language);
    return Term(termPool().intern(Kind::Literal, text, lastLanguage.m_data));
}

Term Term::tagged(QStringView text, QStringView language)
{
    return tagged(text.toUtf8().toStdString(), language.toUtf8().toStdString());
}

QString Term::text() const
{
    const std::string_view bytes = utf8();
    QString text = QString::fromUtf8(bytes.data(), qsizetype(bytes.size()));
    // Qt takes a leading U+FEFF for a byte-order mark, but here it is part of the value.
    if (bytes.starts_with("\xEF\xBB\xBF"))
        text.prepend(QChar::ByteOrderMark);
    return text;
}

Term Term::datatype() const
{
    if (!isLiteral())
        return {};
    return hasLanguage() ? rdf::langString : Term(m_data->qualifier);
}

QString Term::language() const
{
    return hasLanguage() ? Term(m_data->qualifier).text() : QString();
}

} // namespace steward
