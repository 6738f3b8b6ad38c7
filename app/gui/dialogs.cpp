#include "app/gui/dialogs.h"

namespace steward {

std::optional<QList<int>> Dialogs::choose(const Choices &choices)
{
    QList<int> chosen;
    for (const Question &question : choices.questions) {
        const std::optional<int> answer = ask(question);
        if (!answer)
            return std::nullopt;
        chosen.append(*answer);
    }
    return chosen;
}

} // namespace steward
