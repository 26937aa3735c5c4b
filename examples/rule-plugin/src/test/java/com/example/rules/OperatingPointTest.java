package com.example.rules;

import java.util.List;
import org.faultlevel.elements.Transformer;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.Equipment;
import org.faultlevel.testkit.ElementContract;

class OperatingPointTest extends ElementContract {
    @Override
    protected ElementType<?> type() {
        return new OperatingPoint.Type();
    }

    @Override
    protected double nominalKv(int terminal) {
        return terminal == 0 ? 110 : 20;
    }

    @Override
    protected List<Equipment<?>> companions() {
        return List.of(Transformer.between("HV", "MV")
                .withId("T1")
                .snMva(40)
                .vnHvKv(110)
                .vnLvKv(20)
                .vkPercent(12)
                .vkrPercent(0.5)
                .vectorGroup("Dyn5"));
    }
}
