package org.gridwork.faces.wiring;

import jakarta.faces.context.FacesContext;
import java.util.List;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Snapshot;
import org.gridwork.faces.ControlFactory;
import org.gridwork.faces.ControlInRequest;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.ajax.AjaxTags;
import org.gridwork.faces.commands.CommandKinds;
import org.gridwork.faces.rows.PlacedControl;

/** Makes controls that have the listed features. */
@Internal
public final class Controls implements ControlFactory {
    private final CommandKinds kinds = new CommandKinds(FeatureList.ALL.stream()
            .flatMap(feature -> feature.commands().stream())
            .toList());

    private final List<String> ajaxEvents = AjaxTags.eventNames(kinds);

    public Controls() {}

    @Override
    public ControlInRequest open(FacesContext context, DataControl control, String clientId, Snapshot saved) {
        return new WiredControl(new PlacedControl(context, control, clientId), saved, FeatureList.ALL, kinds);
    }

    @Override
    public List<String> ajaxEvents() {
        return ajaxEvents;
    }

    @Override
    public void built(FacesContext context, DataControl control) {
        FeatureList.ALL.forEach(feature -> feature.whenBuilt().accept(context, control));
    }
}
