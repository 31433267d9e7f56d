package io.parkmatch.study.generate;

import io.parkmatch.formats.instance.InstanceFiles;
import io.parkmatch.formats.paper.Fpd;
import io.parkmatch.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A city from a file of car parks. */
public final class CityFile {
    private CityFile() {}

    public static City read(Path file, Consumer<String> notes) throws IOException {
        List<City.CarPark> carParks = new ArrayList<>();
        for (Fpd.CarPark park : Fpd.read(file.toString(), InstanceFiles.bytes(file))) {
            int number = carParks.size() + 1;
            carParks.add(new City.CarPark(
                    "z" + number, "Car park " + number, park.location(), park.capacity(), park.rate(), null));
        }
        if (carParks.isEmpty()) {
            throw new BadInputException(file.toString(), "has no car parks");
        }
        notes.accept("Rates are read as hourly.");
        return new City(
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", ""),
                carParks,
                Area.around(carParks.stream().map(City.CarPark::location).toList()));
    }
}
