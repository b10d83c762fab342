package org.gridwork.core.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Optional;
import org.gridwork.core.data.Bookmarks;
import org.gridwork.core.data.Query;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.sort.SortExpression;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

class CommandFlowTest implements CommandFlow.Store {
    private static final SortExpression PRICE = SortExpression.parse("price DESC, name");
    private static final GridState START = new GridState(2, PRICE, DataKey.of(1), null);

    private final CommandFlow.Listeners listeners = mock(CommandFlow.Listeners.class);
    private GridState state = START;

    @Override
    public GridState get() {
        return state;
    }

    @Override
    public void set(GridState next) {
        state = next;
    }

    @Override
    public boolean marksRows() {
        return true;
    }

    @Override
    public boolean addsRows() {
        return true;
    }

    @BeforeEach
    void listenersAgree() {
        when(listeners.itemCommand()).thenReturn(true);
        when(listeners.sortCommand(any())).thenAnswer(call -> Optional.ofNullable(call.getArgument(0)));
        when(listeners.pageIndexChanged(anyInt())).thenReturn(true);
        when(listeners.selectedIndexChanged()).thenReturn(true);
    }

    private boolean run(String name, String argument, DataKey key) {
        return CommandFlow.run(
                new Command(name, argument, key),
                new Shown("", 2, 5, PRICE, "", Query.all(), Bookmarks.NONE, List.of(), List.of()),
                this,
                listeners);
    }

    @Test
    void aSecondSortReversesAndReturnsToPageOne() {
        assertThat(run("sort", "price DESC, name", null)).isTrue();
        InOrder order = inOrder(listeners);
        order.verify(listeners).itemCommand();
        order.verify(listeners).sortCommand(PRICE.reversed());
        verifyNoMoreInteractions(listeners);
        assertThat(state).isEqualTo(new GridState(0, PRICE.reversed(), DataKey.of(1), null));
    }

    @Test
    void aListenerReplacesTheOrder() {
        when(listeners.sortCommand(PRICE.reversed())).thenReturn(Optional.of(SortExpression.by("id")));
        run("Sort", "price DESC, name", null);
        assertThat(state.sort()).hasToString("id");
    }

    @Test
    void aDoubleClickOnNextMovesOnePage() {
        run("PAGE", "Next", null);
        run("PAGE", "Next", null);
        assertThat(state).isEqualTo(START.onPage(3));
    }

    @Test
    void theSelectionIsInPlaceWhenItsEventFires() {
        when(listeners.selectedIndexChanged()).thenAnswer(call -> DataKey.of(2).equals(state.selected()));
        assertThat(run("Select", "", DataKey.of(2))).isTrue();
        assertThat(state.selected()).isEqualTo(DataKey.of(2));
    }

    @Test
    void reselectingIsNoChange() {
        run("Select", "", DataKey.of(1L));
        verify(listeners, never()).selectedIndexChanged();
    }

    @ParameterizedTest
    @CsvSource({"Sort,name", "Page,Next", "Select,''", "Edit,''", "Delete,''", "Other,''"})
    void cancellingTheItemCommandStopsEverything(String name, String argument) {
        when(listeners.itemCommand()).thenReturn(false);
        assertThat(run(name, argument, DataKey.of(2))).isFalse();
        verify(listeners).itemCommand();
        verifyNoMoreInteractions(listeners);
        assertThat(state).isEqualTo(START);
    }

    @ParameterizedTest
    @CsvSource({"Sort,name", "Page,Next", "Select,''", "Edit,''", "Update,''", "Cancel,''", "Delete,''"})
    void cancellingTheSecondEventChangesNothing(String name, String argument) {
        when(listeners.sortCommand(any())).thenReturn(Optional.empty());
        when(listeners.pageIndexChanged(3)).thenReturn(false);
        when(listeners.selectedIndexChanged()).thenReturn(false);
        assertThat(run(name, argument, DataKey.of(2))).isFalse();
        assertThat(state).isEqualTo(START);
    }

    @Test
    void sortingEndsASelectionByPosition() {
        assertThat(START.selecting(DataKey.atPosition(3)).sortedBy(PRICE).selected())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"Update,''", "Cancel,''", "Page,Next", "Sort,name"})
    void editStartsAnEditAndTheseEndIt(String name, String argument) {
        when(listeners.editCommand()).thenReturn(true);
        when(listeners.updateCommand()).thenReturn(true);
        when(listeners.cancelCommand()).thenReturn(true);
        run("edit", "", DataKey.of(2));
        assertThat(state.editing()).isEqualTo(DataKey.of(2));
        run(name, argument, DataKey.of(2));
        assertThat(state.editing()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "Page,,true",
        "Sort,,true",
        "New,,true",
        "Edit,2,true",
        "Update,2,true",
        "Update,,true",
        "Update,1,false",
        "Cancel,1,false",
        "Select,2,false",
        "Delete,2,false",
        "Buy,2,false"
    })
    void someCommandsWouldLeaveTheEditor(String name, Integer key, boolean leaves) {
        state = START.editing(DataKey.of(1));
        assertThat(CommandFlow.leavesEditor(new Command(name, "", key == null ? null : DataKey.of(key)), this))
                .isEqualTo(leaves);
    }

    @Test
    void deletingEndsAnEditByPositionButNotOneByKey() {
        when(listeners.deleteCommand()).thenReturn(true);
        state = START.editing(DataKey.of(1));
        run("Delete", "", DataKey.of(2));
        assertThat(state.editing()).isEqualTo(DataKey.of(1));
        state = START.editing(DataKey.atPosition(3));
        assertThat(CommandFlow.leavesEditor(new Command("Delete", "", DataKey.atPosition(0)), this))
                .isTrue();
        run("Delete", "", DataKey.atPosition(0));
        assertThat(state.editing()).isNull();
    }
}
