#pragma once

#include <QString>

#include <variant>

namespace steward {

/// Why something failed, in words for a steward. Line and column count from 1; 0 is unknown.
struct Error
{
    QString text;
    int line = 0;
    int column = 0;

    /// `file:line:column: text`, without the parts that are unknown.
    QString describedAt(const QString &file) const
    {
        const QString place = line > 0 ? QStringLiteral(":%1:%2").arg(line).arg(column) : QString();
        return file + place + QStringLiteral(": ") + text;
    }
};

/// A value or an Error. `Result<>` reports success alone.
template <typename T = std::monostate>
class [[nodiscard]] Result
{
public:
    Result() = default;
    Result(T value)
        : m_state(std::move(value))
    {}
    Result(Error error)
        : m_state(std::move(error))
    {}

    explicit operator bool() const { return m_state.index() == 0; }
    T &operator*() { return std::get<0>(m_state); }
    const T &operator*() const { return std::get<0>(m_state); }
    T *operator->() { return &std::get<0>(m_state); }
    const T *operator->() const { return &std::get<0>(m_state); }
    const Error &error() const { return std::get<1>(m_state); }

private:
    std::variant<T, Error> m_state;
};

} // namespace steward
