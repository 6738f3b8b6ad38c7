#pragma once

#include <QString>

#include <functional>
#include <optional>
#include <type_traits>

namespace steward {

enum class Cancelling { Allowed, Refused };

/// Runs `work` on a thread of its own, within a Progress::Scope, and waits for it. Returns false
/// where the steward has cancelled: what the work made is then incomplete.
///
/// Meanwhile the windows are painted, but take no input and cannot close, and every QTimer waits.
/// So the work may read the document; it must not change what is painted, nor touch a widget.
/// Commit typing first. `title` heads the progress dialog, which quick work never shows.
[[nodiscard]] bool runInBackground(const QString &title, const std::function<void()> &work,
                                   Cancelling cancelling = Cancelling::Allowed);

/// What `work` returns; nothing where the steward has cancelled.
template <typename Work>
std::optional<std::invoke_result_t<Work>> inBackground(const QString &title, const Work &work)
{
    std::optional<std::invoke_result_t<Work>> result;
    if (!runInBackground(title, [&] { result.emplace(work()); }))
        result.reset();
    return result;
}

} // namespace steward
