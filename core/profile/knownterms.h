#pragma once

#include "core/profile/profile.h"

#include <optional>

namespace steward {

enum class TermUse { Property, Class, Datatype };

/// For a property, class or datatype that does not exist, the real terms that it could stand for:
/// none, one or several. Nothing where the term exists, or is from a vocabulary we do not know.
std::optional<QList<Term>> correctionsOf(Term term, TermUse use, const Profile &profile);

} // namespace steward
