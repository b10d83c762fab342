package org.gridwork.faces.feature;

import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.seam.Feature;

/**
 * A feature as the list of features has it: what holds for all controls and requests.
 *
 * @param factory makes it for one control in one request
 * @param commands the kinds of the commands that it gives a meaning
 * @param whenBuilt hears of each control that a page's tags have built or rebuilt
 */
@Internal
public record FeatureDefinition(
        Function<ControlServices, Feature> factory,
        List<CommandKind> commands,
        BiConsumer<FacesContext, DataControl> whenBuilt) {
    public static FeatureDefinition of(Function<ControlServices, Feature> factory) {
        return new FeatureDefinition(factory, List.of(), (context, control) -> {});
    }

    public FeatureDefinition withCommands(CommandKind... kinds) {
        return new FeatureDefinition(factory, List.of(kinds), whenBuilt);
    }

    public FeatureDefinition hearingOfControls(BiConsumer<FacesContext, DataControl> listener) {
        return new FeatureDefinition(factory, commands, listener);
    }
}
