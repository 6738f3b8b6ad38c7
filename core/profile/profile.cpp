#include "core/profile/profile.h"

#include "core/profile/classbuilder.h"
#include "core/profile/shapereading.h"

namespace steward {

Result<ProfilePointer> Profile::build(Source source, const VocabularyLibrary &vocabularies)
{
    const Result<std::shared_ptr<const Shapes>> shapes = Shapes::compile(std::move(source.shapes));
    if (!shapes)
        return shapes.error();

    const auto profile = std::make_shared<Profile>();
    profile->m_id = source.id;
    profile->m_label = source.label;
    profile->m_shapes = *shapes;
    profile->m_subclasses = std::move(source.subclasses);
    profile->m_classes = buildClasses(**shapes, profile->m_subclasses, vocabularies);
    for (const RecordClass &recordClass : profile->m_classes) {
        if (!recordClass.fields.empty())
            profile->m_ordered.append(&recordClass);
        if (recordClass.iri && !recordClass.fields.empty()
            && !profile->m_byIri.contains(recordClass.iri))
            profile->m_byIri.insert(recordClass.iri, &recordClass);
        for (const Shape *shape : recordClass.shapes) {
            for (const PropertyUse &use : propertiesOf(*shape)) {
                const Term property = editableProperties(*use.shape).value(0);
                profile->m_fieldByShape.insert(use.shape, recordClass.field(property));
            }
        }
    }
    std::ranges::stable_sort(profile->m_ordered, {}, &RecordClass::order);
    return ProfilePointer(profile);
}

} // namespace steward
